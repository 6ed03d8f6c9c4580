/** Filling a triangle. */
@NullMarked
package org.rastergrade.family.triangle;

import org.jspecify.annotations.NullMarked;
