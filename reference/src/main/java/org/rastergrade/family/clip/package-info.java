/** Clipping lines and polygons to a window. */
@NullMarked
package org.rastergrade.family.clip;

import org.jspecify.annotations.NullMarked;
