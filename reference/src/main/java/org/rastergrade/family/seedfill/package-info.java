/** Filling a region of a grid from a seed. */
@NullMarked
package org.rastergrade.family.seedfill;

import org.jspecify.annotations.NullMarked;
