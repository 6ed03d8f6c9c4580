/** The downloads of learning management systems, and the feedback archives that they take back. */
@NullMarked
package org.rastergrade.lms;

import org.jspecify.annotations.NullMarked;
