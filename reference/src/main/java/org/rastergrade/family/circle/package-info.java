/** Circles that are drawn with a decision variable: the midpoint method and Bresenham's. */
@NullMarked
package org.rastergrade.family.circle;

import org.jspecify.annotations.NullMarked;
