/** YAML and JSON as a tree whose every value knows its line, so that any mistake in a file can be pointed at. */
@NullMarked
package org.rastergrade.support.document;

import org.jspecify.annotations.NullMarked;
