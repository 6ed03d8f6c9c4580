package org.rastergrade.output.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Results;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;

/** What a run says about the class as a whole. */
public record ClassStatistics(Results results) {
    public static final int BINS = 10;

    /** A mistake, with one student's diagnosis as an example, and everyone who made it. */
    public record CommonMistake(String exercise, Diagnosis example, List<Instance> students) {}

    /** One student's making of a mistake. */
    public record Instance(SubmissionResult student, ExerciseResult result, Diagnosis diagnosis) {}

    /** How many of the programs that ran passed every case of a group. */
    public record PassRate(String group, boolean hidden, int passed, int programs) {
        public int percent() {
            return 100 * passed / programs;
        }
    }

    /** A student who needs the instructor's attention, and why. */
    public record Concern(SubmissionResult student, String detail) {}

    public double[] scores() {
        return results.submissions().stream()
                .map(SubmissionResult::score)
                .filter(Objects::nonNull)
                .mapToDouble(score -> score)
                .sorted()
                .toArray();
    }

    public double max() {
        return results.submissions().stream()
                .mapToDouble(SubmissionResult::max)
                .max()
                .orElse(0);
    }

    public double mean() {
        return Arrays.stream(scores()).average().orElse(0);
    }

    public double median() {
        double[] scores = scores();
        return scores.length == 0 ? 0 : (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
    }

    public long passed() {
        return results.submissions().stream()
                .filter(SubmissionResult::allPassed)
                .count();
    }

    public long with(Status status) {
        return results.submissions().stream().filter(each -> each.any(status)).count();
    }

    /** A count for each tenth of the points, and a last one for full marks. */
    public int[] histogram() {
        int[] counts = new int[BINS + 1];
        long max = Math.round(100 * max());
        for (double score : scores()) {
            counts[(int) (BINS * Math.round(100 * score) / max)]++;
        }
        return counts;
    }

    /** The most common first. */
    public List<CommonMistake> mistakes() {
        Map<List<String>, CommonMistake> found = new LinkedHashMap<>();
        for (SubmissionResult student : results.submissions()) {
            for (ExerciseResult exercise : student.exercises()) {
                for (Diagnosis diagnosis : exercise.diagnoses()) {
                    List<Instance> made = found.computeIfAbsent(
                                    List.of(exercise.id(), diagnosis.id()),
                                    key -> new CommonMistake(exercise.title(), diagnosis, new ArrayList<>()))
                            .students();
                    if (made.isEmpty()
                            || !made.get(made.size() - 1).student().id().equals(student.id())) {
                        made.add(new Instance(student, exercise, diagnosis));
                    }
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.students().size()))
                .toList();
    }

    public List<ExerciseResult> exercises() {
        return results.submissions().stream()
                .findFirst()
                .map(SubmissionResult::exercises)
                .orElse(List.of());
    }

    public List<PassRate> passRates(int exercise) {
        Map<List<Object>, PassRate> rates = new LinkedHashMap<>();
        for (SubmissionResult student : results.submissions()) {
            for (GroupResult group : student.exercises().get(exercise).groups()) {
                rates.merge(
                        List.of(group.name(), group.hidden()),
                        new PassRate(group.name(), group.hidden(), group.passed() == group.cases() ? 1 : 0, 1),
                        (sum, one) -> new PassRate(
                                sum.group(), sum.hidden(), sum.passed() + one.passed(), sum.programs() + 1));
            }
        }
        return List.copyOf(rates.values());
    }

    /** The students who need a look, under headings. The most urgent come first. */
    public Map<String, List<Concern>> concerns() {
        Map<String, List<Concern>> concerns = new LinkedHashMap<>();
        concerns.put(
                "Grader errors: no score, and nothing is exported",
                attention(student -> student.any(Status.GRADER_ERROR)));
        concerns.put("Scores to look at before they go out", attention(student -> !student.any(Status.GRADER_ERROR)));
        concerns.put(
                "Choices made about files",
                results.submissions().stream()
                        .filter(each -> !each.notes().isEmpty())
                        .map(each -> new Concern(each, String.join(" ", each.notes())))
                        .toList());
        concerns.values().removeIf(List::isEmpty);
        return concerns;
    }

    private List<Concern> attention(Predicate<SubmissionResult> wanted) {
        return results.submissions().stream()
                .filter(student -> !student.attention().isEmpty() && wanted.test(student))
                .map(student -> new Concern(student, String.join(" ", student.attention())))
                .toList();
    }
}
