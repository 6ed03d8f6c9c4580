/** What one call of a rasterizer produces. Plain data, and all that a worker shares with this module. */
@NullMarked
package org.rastergrade.trace;

import org.jspecify.annotations.NullMarked;
