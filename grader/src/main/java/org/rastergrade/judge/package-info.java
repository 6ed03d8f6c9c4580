/** Turns a program's traces into a score, diagnoses and feedback. */
@NullMarked
package org.rastergrade.judge;

import org.jspecify.annotations.NullMarked;
