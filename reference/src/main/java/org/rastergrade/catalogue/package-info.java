/** The list of all algorithms. */
@NullMarked
package org.rastergrade.catalogue;

import org.jspecify.annotations.NullMarked;
