/** Turns what was judged and explained into a score, a bill of mistakes, and reasons for a person to look. */
@NullMarked
package org.rastergrade.assess.mark;

import org.jspecify.annotations.NullMarked;
