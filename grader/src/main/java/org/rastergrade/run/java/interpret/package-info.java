/**
 * Runs a student's method from its syntax tree, so that thousands of edits can be tried without compiling any. It only
 * guides the search for a repair: no mark rests on it, since what the search finds is then compiled and run for real.
 */
@NullMarked
package org.rastergrade.run.java.interpret;

import org.jspecify.annotations.NullMarked;
