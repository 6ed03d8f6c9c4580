/** The process that compiles and runs student code. It never loads a reference, an expected value or a score. */
@NullMarked
package org.rastergrade.run.java.worker;

import org.jspecify.annotations.NullMarked;
