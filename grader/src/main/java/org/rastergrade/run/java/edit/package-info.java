/** The small edits that might repair a program: which there are, what each does to its traces, and how it is written. */
@NullMarked
package org.rastergrade.run.java.edit;

import org.jspecify.annotations.NullMarked;
