package org.rastergrade.lms.platform;

import java.util.List;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;

/** Who handed something in, and their rows in the gradebook. There are none without a gradebook or a sure match. */
public record MatchedSubmission(Identity identity, List<Student> students) {}
