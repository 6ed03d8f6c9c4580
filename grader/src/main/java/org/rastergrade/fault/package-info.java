/** Exceptions, named for whose fault they are. */
@NullMarked
package org.rastergrade.fault;

import org.jspecify.annotations.NullMarked;
