package org.rastergrade.output.page;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.trace.Pixel;

/** The pages on which a table exercise is worked: one for the screen, and numbered variants for paper with their key. */
public record Worksheet(Exercise exercise) {
    /** More than any problem of a group needs, so that the rows do not tell where a curve ends. */
    private static final int SPARE_ROWS = 1;

    /** What a student is given of a problem. The window is its least and greatest x and y. */
    public record Given(String text, List<Integer> start, List<Integer> window) {}

    /** One of a student's problems, with the variants that it may be. */
    public record Slot(String group, int rows, List<Given> variants) {}

    /** Printed variants, or their key. */
    public record Paper(Worksheet sheet, int variants, boolean isKey) {}

    public String html() {
        return Pages.render("worksheet.jte", this);
    }

    public String paper(int variants, boolean isKey) {
        return Pages.render("paper.jte", new Paper(this, variants, isKey));
    }

    public List<List<Case>> slots() {
        return TableProblems.slots(exercise);
    }

    public int rows(List<Case> slot) {
        int longest = slot.stream().mapToInt(each -> key(each).size()).max().orElse(0);
        return longest
                + (TableProblems.steppings(exercise, slot.get(0).problem())
                                .get(0)
                                .hasFixedLength()
                        ? 0
                        : SPARE_ROWS);
    }

    public List<CheckedRow> key(Case problem) {
        return TableProblems.key(exercise, problem.problem());
    }

    public Pixel start(Case problem) {
        return key(problem).get(0).due().at();
    }

    public String text(Case problem) {
        return problem.problem().describe().replace("→", " to ");
    }

    /** The exercise's own words, in paragraphs, and then how a table is filled in. */
    public List<String> instructions() {
        List<String> paragraphs =
                new ArrayList<>(List.of(exercise.heading().statement().strip().split("\n\\s*\n", -1)));
        paragraphs.removeIf(String::isBlank);
        paragraphs.add((exercise.algorithm().conventions().isEmpty()
                        ? "Row k has p, the real coordinate on the shorter axis after step k, and the pixel (x, y) that it is rounded to."
                        : "Row k has p, the value that is tested at step k, and the pixel (x, y) that it chooses.")
                + " The start pixel has no row. Leave empty any rows that you do not need.");
        Optional.ofNullable(exercise.marking().pinned())
                .ifPresent(each -> paragraphs.add("The decision value " + each.description() + "."));
        return paragraphs;
    }

    /** For the page's script. It holds the problems, and nothing that is worked out from them. */
    public String problemsAsJson() {
        List<Slot> slots = slots().stream()
                .map(slot -> new Slot(
                        slot.get(0).group(),
                        rows(slot),
                        slot.stream().map(this::given).toList()))
                .toList();
        return new ObjectMapper().valueToTree(slots).toString();
    }

    private Given given(Case each) {
        Problem problem = each.problem();
        IntSummaryStatistics xs =
                problem.reference().pixels().stream().mapToInt(Pixel::x).summaryStatistics();
        IntSummaryStatistics ys =
                problem.reference().pixels().stream().mapToInt(Pixel::y).summaryStatistics();
        Pixel least = problem.shape().centre(problem.input()).orElse(new Pixel(xs.getMin(), ys.getMin()));
        return new Given(
                text(each),
                List.of(start(each).x(), start(each).y()),
                List.of(least.x() - 1, least.y() - 1, xs.getMax() + 1, ys.getMax() + 1));
    }
}
