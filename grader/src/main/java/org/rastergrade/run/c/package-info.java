/** Answers in C and C++. The harness and the stand-in headers are among this package's resources. */
@NullMarked
package org.rastergrade.run.c;

import org.jspecify.annotations.NullMarked;
