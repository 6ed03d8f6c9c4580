package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The rows that one submission may belong to.
 *
 * @param doubt why it gets none of them, or empty when it gets them all
 */
public record Match(List<Student> students, String doubt) {
    static Match sure(List<Student> students) {
        return new Match(students, "");
    }

    /** Sure only of a single student. */
    static Match single(List<Student> students, String what) {
        return students.size() == 1
                ? sure(students)
                : new Match(
                        students,
                        students.isEmpty()
                                ? "no row has this " + what
                                : "ambiguous: this " + what + " fits "
                                        + students.stream().map(Student::label).collect(joining(" and ")));
    }

    public boolean isSure() {
        return doubt.isEmpty();
    }
}
