/** What the families share that round real points to pixels: the ways to round, and the freedom at a tie. */
@NullMarked
package org.rastergrade.family.rounding;

import org.jspecify.annotations.NullMarked;
