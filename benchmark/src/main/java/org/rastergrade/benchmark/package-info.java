/** Times the packaged grader as a user would run it. */
@NullMarked
package org.rastergrade.benchmark;

import org.jspecify.annotations.NullMarked;
