/** Exceptions, named for whose fault they are. */
@NullMarked
package org.rastergrade.support.fault;

import org.jspecify.annotations.NullMarked;
