/** Blackboard's download and Grade Center. */
@NullMarked
package org.rastergrade.lms.blackboard;

import org.jspecify.annotations.NullMarked;
