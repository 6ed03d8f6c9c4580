/** What the exported gradebooks of all LMSs have in common. */
@NullMarked
package org.rastergrade.lms.gradebook;

import org.jspecify.annotations.NullMarked;
