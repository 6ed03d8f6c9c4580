/** Shows results to people: on a terminal, as pages, and as CSV and XML. */
@NullMarked
package org.rastergrade.report;

import org.jspecify.annotations.NullMarked;
