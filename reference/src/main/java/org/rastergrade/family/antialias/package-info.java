/** Lines whose pixels have intensities: by supersampling, by slope, by area and by Wu's method. */
@NullMarked
package org.rastergrade.family.antialias;

import org.jspecify.annotations.NullMarked;
