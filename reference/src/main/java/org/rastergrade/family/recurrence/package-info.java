/** Finds what is wrong with a midpoint-style recurrence, for any shape that steps straight or diagonally. */
@NullMarked
package org.rastergrade.family.recurrence;

import org.jspecify.annotations.NullMarked;
