/** Curves other than circles and ellipses: cubics and parabolas. */
@NullMarked
package org.rastergrade.family.curve;

import org.jspecify.annotations.NullMarked;
