/** The HTML pages. These classes work out what to show, and the templates in src/main/jte show it. */
@NullMarked
package org.rastergrade.output.page;

import org.jspecify.annotations.NullMarked;
