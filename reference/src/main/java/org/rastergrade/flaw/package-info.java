/** Diagnosis from pictures alone: which flaws reproduce a program's drawings, and which kinds of input it fails on. */
@NullMarked
package org.rastergrade.flaw;

import org.jspecify.annotations.NullMarked;
