/** What a run found, as it is stored in {@code results.json}. Every report and export is made from these records. */
@NullMarked
package org.rastergrade.results;

import org.jspecify.annotations.NullMarked;
