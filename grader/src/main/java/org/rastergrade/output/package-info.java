/** Results for people to read. */
@NullMarked
package org.rastergrade.output;

import org.jspecify.annotations.NullMarked;
