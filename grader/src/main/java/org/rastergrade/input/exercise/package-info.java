/** Exercises and assignments, and the files that describe them. */
@NullMarked
package org.rastergrade.input.exercise;

import org.jspecify.annotations.NullMarked;
