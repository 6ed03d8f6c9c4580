/** Marks the tables that a student has worked by hand. */
@NullMarked
package org.rastergrade.assess.table;

import org.jspecify.annotations.NullMarked;
