/** Answers in Python. The harness that runs them is among this package's resources. */
@NullMarked
package org.rastergrade.run.python;

import org.jspecify.annotations.NullMarked;
