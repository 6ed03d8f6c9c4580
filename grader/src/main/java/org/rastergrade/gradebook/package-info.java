/** An instructor's exported gradebook: whose row is whose, and the file to upload. */
@NullMarked
package org.rastergrade.gradebook;

import org.jspecify.annotations.NullMarked;
