/** Straight lines, one pixel wide: the direct method, DDA, Bresenham and the midpoint method. */
@NullMarked
package org.rastergrade.family.line;

import org.jspecify.annotations.NullMarked;
