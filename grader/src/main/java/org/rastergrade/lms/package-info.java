/** The LMSs that are known, and how a download is recognised. Each has a package of its own below this one. */
@NullMarked
package org.rastergrade.lms;

import org.jspecify.annotations.NullMarked;
