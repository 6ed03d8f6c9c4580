/** CSV files, read as spreadsheets leave them and written as their readers expect them. */
@NullMarked
package org.rastergrade.support.table;

import org.jspecify.annotations.NullMarked;
