/** Tables that are worked by hand, and their marking with follow-through. It knows no algorithm. */
@NullMarked
package org.rastergrade.table;

import org.jspecify.annotations.NullMarked;
