/** What grading starts from: exercises, and what students hand in. */
@NullMarked
package org.rastergrade.input;

import org.jspecify.annotations.NullMarked;
