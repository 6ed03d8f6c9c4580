/** Ellipses whose axes are parallel to x and y. */
@NullMarked
package org.rastergrade.family.ellipse;

import org.jspecify.annotations.NullMarked;
