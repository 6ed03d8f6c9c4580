package org.rastergrade.lms.export;

import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Adjustment;
import org.rastergrade.results.Results;

/** An LMS takes its own late penalty off a grade as it is entered, and so on top of the grader's. */
final class LatePenalties {
    private LatePenalties() {}

    /** The steps of an import, after one that keeps late work from being penalised twice where that could happen. */
    static List<String> guard(List<String> steps, Results results, Lms target) {
        boolean penalised = results.submissions().stream()
                .flatMap(result -> result.adjustments().stream())
                .anyMatch(each -> each.kind().equals(Adjustment.LATE) && each.points() < 0);
        if (!penalised) {
            return steps;
        }
        String step =
                "The grades already have the late penalty taken off. If the LMS has one of its own, switch it off first,"
                        + " or late work loses its points twice."
                        + target.platform()
                                .latePenaltySetting()
                                .map(setting -> " " + setting)
                                .orElse("");
        return Stream.concat(Stream.of(step), steps.stream()).toList();
    }
}
