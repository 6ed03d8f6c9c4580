/** Lines between the vertices of a list: joined one to the next, or taken in pairs. */
@NullMarked
package org.rastergrade.family.polyline;

import org.jspecify.annotations.NullMarked;
