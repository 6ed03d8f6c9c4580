package org.rastergrade.lms.export;

import java.util.Optional;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.support.table.Row;

/**
 * A student's row with the new grade in it.
 *
 * @param feedback as plain text; none for a student who gets 0 for handing in nothing
 */
record GradedRow(Student student, Row row, Optional<String> feedback) {}
