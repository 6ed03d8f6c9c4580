/** CSV files, read as spreadsheets leave them and written as their readers expect them. */
@NullMarked
package org.rastergrade.table;

import org.jspecify.annotations.NullMarked;
