/** The commands. Each reads its options, calls the engine, and says what happened. */
@NullMarked
package org.rastergrade.cli;

import org.jspecify.annotations.NullMarked;
