/** Works out who handed in what, and on which terms. */
@NullMarked
package org.rastergrade.lms.roster;

import org.jspecify.annotations.NullMarked;
