/** Runs student code in worker processes, and replaces them when they are spent. */
@NullMarked
package org.rastergrade.run;

import org.jspecify.annotations.NullMarked;
