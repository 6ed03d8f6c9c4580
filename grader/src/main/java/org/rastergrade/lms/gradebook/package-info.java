/** An instructor's exported gradebook: whose row is whose, and the file to upload. */
@NullMarked
package org.rastergrade.lms.gradebook;

import org.jspecify.annotations.NullMarked;
