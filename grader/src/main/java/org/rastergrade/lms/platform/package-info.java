/** The interface behind which each LMS keeps its download, gradebook and feedback. */
@NullMarked
package org.rastergrade.lms.platform;

import org.jspecify.annotations.NullMarked;
