/** Finds the class to grade among a submission's sources, and compiles what it needs, in memory. */
@NullMarked
package org.rastergrade.run.java.compile;

import org.jspecify.annotations.NullMarked;
