/** The pipeline: from a submission, through the sandbox and the judge, to a result. */
@NullMarked
package org.rastergrade.workflow.grading;

import org.jspecify.annotations.NullMarked;
