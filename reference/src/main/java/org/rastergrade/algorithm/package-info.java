/** What the grader needs to know of any algorithm, and the marking that all families share. */
@NullMarked
package org.rastergrade.algorithm;

import org.jspecify.annotations.NullMarked;
