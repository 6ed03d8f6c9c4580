/** All that a Java worker runs. It has no reference, and sees no score. */
@NullMarked
package org.rastergrade.run.java;

import org.jspecify.annotations.NullMarked;
