/** Finds a student's sources in folders and archives. Nothing is unpacked to disk, so no name can choose a place there. */
@NullMarked
package org.rastergrade.submission;

import org.jspecify.annotations.NullMarked;
