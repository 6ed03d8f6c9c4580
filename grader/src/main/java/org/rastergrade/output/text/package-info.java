/** Shows results to people: on a terminal, as pages, and as CSV and XML. */
@NullMarked
package org.rastergrade.output.text;

import org.jspecify.annotations.NullMarked;
