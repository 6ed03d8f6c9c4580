/** Bezier curves of any degree. */
@NullMarked
package org.rastergrade.family.bezier;

import org.jspecify.annotations.NullMarked;
