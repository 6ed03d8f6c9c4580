/** Reading text as people save it, and writing files whole. */
@NullMarked
package org.rastergrade.support.files;

import org.jspecify.annotations.NullMarked;
