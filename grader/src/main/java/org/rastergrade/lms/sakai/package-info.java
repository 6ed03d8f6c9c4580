/** Sakai's download, its sheet of grades, its gradebook and feedback. */
@NullMarked
package org.rastergrade.lms.sakai;

import org.jspecify.annotations.NullMarked;
