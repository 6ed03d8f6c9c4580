/** Each algorithm as a textbook prints it. A listing imports nothing of ours but the interfaces that students use. */
@NullMarked
package org.rastergrade.listing;

import org.jspecify.annotations.NullMarked;
