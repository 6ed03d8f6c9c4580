/** Starts compilers and students' programs as processes of the machine, and confines them. */
@NullMarked
package org.rastergrade.run.process;

import org.jspecify.annotations.NullMarked;
