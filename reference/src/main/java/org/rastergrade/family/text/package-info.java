/** Text that is drawn from a table of bitmap glyphs. */
@NullMarked
package org.rastergrade.family.text;

import org.jspecify.annotations.NullMarked;
