/** What C, C++ and Python share: finding the function, and calling it through a harness in a process of its own. */
@NullMarked
package org.rastergrade.run.harness;

import org.jspecify.annotations.NullMarked;
