/** What the grader and a worker say to each other. Inputs go in and traces come out; no expected value does. */
@NullMarked
package org.rastergrade.run.protocol;

import org.jspecify.annotations.NullMarked;
