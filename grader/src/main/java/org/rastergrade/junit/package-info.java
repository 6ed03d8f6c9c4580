/** The entry point for JUnit 5. */
@NullMarked
package org.rastergrade.junit;

import org.jspecify.annotations.NullMarked;
