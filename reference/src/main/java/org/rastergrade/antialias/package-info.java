/** Lines whose pixels have intensities: by supersampling, by slope, by area and by Wu's method. */
@NullMarked
package org.rastergrade.antialias;

import org.jspecify.annotations.NullMarked;
