/** What stands between a raw score and a final one: lateness, extensions and the instructor's overrides. */
@NullMarked
package org.rastergrade.assess.adjustment;

import org.jspecify.annotations.NullMarked;
