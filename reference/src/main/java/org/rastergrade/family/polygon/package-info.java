/** Filled polygons: the scan-line method, its edge rule, and what goes wrong with it. */
@NullMarked
package org.rastergrade.family.polygon;

import org.jspecify.annotations.NullMarked;
