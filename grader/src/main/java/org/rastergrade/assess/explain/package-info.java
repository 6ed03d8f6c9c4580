/** Finds the cheapest set of proven mistakes that accounts for a program's failures, and the edits that mend them. */
@NullMarked
package org.rastergrade.assess.explain;

import org.jspecify.annotations.NullMarked;
