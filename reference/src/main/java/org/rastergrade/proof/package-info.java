/** Proves which mistakes account for a program's traces. It knows no algorithm and sees no source. */
@NullMarked
package org.rastergrade.proof;

import org.jspecify.annotations.NullMarked;
