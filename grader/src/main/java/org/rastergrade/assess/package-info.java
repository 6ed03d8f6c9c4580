/** From traces to a grade: judging cases, explaining failures, pricing mistakes, and adjusting for lateness. */
@NullMarked
package org.rastergrade.assess;

import org.jspecify.annotations.NullMarked;
