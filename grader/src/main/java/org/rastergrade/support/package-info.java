/** Reading and writing of files, tables and YAML, which knows nothing of grading. */
@NullMarked
package org.rastergrade.support;

import org.jspecify.annotations.NullMarked;
