/** Circles that are computed in real numbers and then rounded, with no decision variable. */
@NullMarked
package org.rastergrade.family.realcircle;

import org.jspecify.annotations.NullMarked;
