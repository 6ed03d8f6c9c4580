/**
 * Proves the mistakes of any algorithm that steps by a decision variable. A family describes its loops as a {@link
 * org.rastergrade.family.recurrence.Recurrence}, and {@link org.rastergrade.family.recurrence.RecurrenceModel} finds
 * the change to them that replays what a program drew and reported.
 */
@NullMarked
package org.rastergrade.family.recurrence;

import org.jspecify.annotations.NullMarked;
