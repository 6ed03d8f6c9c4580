/** Writes the files that take grades and feedback back to an LMS. */
@NullMarked
package org.rastergrade.lms.export;

import org.jspecify.annotations.NullMarked;
