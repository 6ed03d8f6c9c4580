package org.rastergrade.lms.platform;

import org.rastergrade.results.Identity;
import java.util.List;
import org.rastergrade.lms.gradebook.Student;

/** Who handed something in, and their rows in the gradebook. There are none without a gradebook or a sure match. */
public record MatchedSubmission(Identity identity, List<Student> students) {}
