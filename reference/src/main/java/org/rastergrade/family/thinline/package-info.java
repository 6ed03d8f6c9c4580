/** The thin line, drawn by any method, on which polylines, styled lines and some antialiased lines are built. */
@NullMarked
package org.rastergrade.family.thinline;

import org.jspecify.annotations.NullMarked;
