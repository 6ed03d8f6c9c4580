/** Rewrites student bytecode so that it counts its own work and cannot leave the allowed part of the JDK, and runs it. */
@NullMarked
package org.rastergrade.run.java.guard;

import org.jspecify.annotations.NullMarked;
