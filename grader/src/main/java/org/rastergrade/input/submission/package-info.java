/** Finds a student's sources in folders and archives. No name in an archive ever chooses a place on disk. */
@NullMarked
package org.rastergrade.input.submission;

import org.jspecify.annotations.NullMarked;
