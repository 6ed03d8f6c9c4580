/** What is handed out: the student's starter project, and the autograder for Gradescope. */
@NullMarked
package org.rastergrade.handout;

import org.jspecify.annotations.NullMarked;
