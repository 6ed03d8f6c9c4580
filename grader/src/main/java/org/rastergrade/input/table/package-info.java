/** Reads the tables that students fill in, as the worksheet saves them and as people type them. */
@NullMarked
package org.rastergrade.input.table;

import org.jspecify.annotations.NullMarked;
