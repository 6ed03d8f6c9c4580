/** Exercises and assignments, and the files that describe them. */
@NullMarked
package org.rastergrade.exercise;

import org.jspecify.annotations.NullMarked;
