package org.rastergrade.lms.roster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rastergrade.lms.gradebook.Student;

/**
 * The rows of a gradebook that one submission belongs to, and what is left in doubt.
 *
 * @param students those who get its grade
 * @param candidates others whose work it may be
 * @param doubt why an author has no row, or empty
 * @param anybodys whether that author could be anybody in the class
 */
public record RowMatch(List<Student> students, List<Student> candidates, String doubt, boolean anybodys) {
    static final RowMatch NO_GRADEBOOK = sure(List.of());

    static RowMatch sure(List<Student> students) {
        return new RowMatch(students, List.of(), "", false);
    }

    /** Sure only of a single student. */
    static RowMatch single(List<Student> found, String what) {
        if (found.isEmpty()) {
            return new RowMatch(List.of(), List.of(), "no row has this " + what, true);
        }
        return found.size() == 1 ? sure(found) : ambiguous(found, what);
    }

    static RowMatch ambiguous(List<Student> found, String what) {
        String labels = found.stream().map(Student::label).collect(Collectors.joining(" and "));
        return new RowMatch(List.of(), found, "ambiguous: this " + what + " fits " + labels, false);
    }

    public Optional<Student> onlyStudent() {
        return students.size() == 1 ? Optional.of(students.get(0)) : Optional.empty();
    }

    RowMatch about(String member) {
        return doubt.isEmpty() ? this : new RowMatch(students, candidates, "member " + member + ": " + doubt, anybodys);
    }

    RowMatch plus(RowMatch other) {
        return new RowMatch(
                Stream.concat(students.stream(), other.students.stream())
                        .distinct()
                        .toList(),
                Stream.concat(candidates.stream(), other.candidates.stream()).toList(),
                doubt.isEmpty() || other.doubt.isEmpty() ? doubt + other.doubt : doubt + "; " + other.doubt,
                anybodys || other.anybodys);
    }

    RowMatch without(Student student) {
        return new RowMatch(
                students.stream().filter(each -> !each.equals(student)).toList(), candidates, doubt, anybodys);
    }
}
