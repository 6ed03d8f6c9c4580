/** What is handed out: the student's starter project, and the autograder for Gradescope. */
@NullMarked
package org.rastergrade.workflow.handout;

import org.jspecify.annotations.NullMarked;
