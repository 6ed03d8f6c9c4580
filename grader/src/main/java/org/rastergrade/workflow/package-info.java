/** The jobs that the commands do, each from its inputs to its files. */
@NullMarked
package org.rastergrade.workflow;

import org.jspecify.annotations.NullMarked;
