/** Moodle's download, worksheet, gradebook and feedback. */
@NullMarked
package org.rastergrade.lms.moodle;

import org.jspecify.annotations.NullMarked;
