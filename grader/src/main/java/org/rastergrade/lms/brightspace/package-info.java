/** Brightspace's download, gradebook and feedback. */
@NullMarked
package org.rastergrade.lms.brightspace;

import org.jspecify.annotations.NullMarked;
