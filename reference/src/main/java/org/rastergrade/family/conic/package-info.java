/** What ellipses and parabolas share: one arc in two regions, mirrored around an origin. */
@NullMarked
package org.rastergrade.family.conic;

import org.jspecify.annotations.NullMarked;
