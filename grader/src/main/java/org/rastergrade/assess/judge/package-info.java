/** Turns a program's traces into a score, diagnoses and feedback. */
@NullMarked
package org.rastergrade.assess.judge;

import org.jspecify.annotations.NullMarked;
