/** Canvas's download, gradebook and feedback. */
@NullMarked
package org.rastergrade.lms.canvas;

import org.jspecify.annotations.NullMarked;
