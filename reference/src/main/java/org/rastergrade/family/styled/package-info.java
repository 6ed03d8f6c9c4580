/** Lines with a width, a dot pattern and a colour, clipped to a window. */
@NullMarked
package org.rastergrade.family.styled;

import org.jspecify.annotations.NullMarked;
