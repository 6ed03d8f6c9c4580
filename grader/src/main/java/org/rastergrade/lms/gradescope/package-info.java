/** What Gradescope tells an autograder, and the results that it takes back. */
@NullMarked
package org.rastergrade.lms.gradescope;

import org.jspecify.annotations.NullMarked;
