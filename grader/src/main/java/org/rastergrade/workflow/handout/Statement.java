package org.rastergrade.workflow.handout;

import static java.util.stream.Collectors.joining;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.algorithm.Words;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.InputWords;
import org.rastergrade.input.exercise.Marking;
import org.rastergrade.output.text.Phrases;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.results.Scores;
import org.rastergrade.run.Language;
import org.rastergrade.trace.Rasterizers;

/** An exercise as the kit's README tells it: the instructor's words, and then how it is marked. */
final class Statement {
    private Statement() {}

    static String of(Exercise exercise, Language language) {
        Exercise.Heading heading = exercise.heading();
        Marking marking = exercise.marking();
        List<String> facts = new ArrayList<>();
        facts.add(
                language == Language.JAVA
                        ? "Complete `" + Stub.className(exercise) + "`: `"
                                + Rasterizers.signature(exercise.shape().type()) + "`."
                        : "Complete `" + FunctionStubs.path(exercise, language) + "`: `"
                                + FunctionStubs.declaration(exercise.shape(), language) + "`.");
        facts.add(Scores.format(heading.points()) + " points"
                + (marking.byMistake() ? prices(marking) : shares(marking)));

        if (marking.pinned() != null) {
            facts.add("Only the " + marking.pinned().name() + " convention is accepted: the decision value "
                    + marking.pinned().description() + ".");
        }
        if (!marking.required().isEmpty()) {
            facts.add(exercise.algorithm().requirement());
        }
        marking.rules()
                .forEach((rule, cost) -> facts.add("Rule: " + rule.demand() + "."
                        + (rule.isCheckedIn(language)
                                ? " A breach costs " + Scores.format(cost) + "% of the points."
                                : "")));
        facts.add("You can check " + Words.count(exercise.cases().size(), "case") + " yourself."
                + Phrases.hiddenRemain(heading.withheld()));
        exercise.cases().stream().findFirst().ifPresent(first -> facts.add(ownInput(exercise, first)));
        return language.reworded(
                "## " + heading.title() + "\n\n" + text(exercise).strip() + "\n\n"
                        + facts.stream().map(fact -> "- " + fact + "\n").collect(joining()));
    }

    private static String prices(Marking marking) {
        Prices prices = marking.prices();
        return ", less the price of each mistake: " + Scores.format(prices.percent(MistakeSize.EDGE))
                + "% for one at the margin, "
                + Scores.format(prices.percent(MistakeSize.SLIP)) + "% for a slip, and "
                + Scores.format(prices.percent(MistakeSize.GAP)) + "% for a missing case."
                + (marking.decisionShare() == 0
                        ? ""
                        : " Leaving out `out.decision` costs "
                                + Scores.format(prices.percent(ValueMistakes.NO_DECISIONS)) + "%.");
    }

    private static String shares(Marking marking) {
        return marking.decisionShare() == 0
                ? ", all for the pixels."
                : ": " + Math.round(100 * (1 - marking.decisionShare()))
                        + "% for the pixels, and the rest for the values passed to `out.decision`.";
    }

    /** An instructor's own solution is not in the kit, so it cannot answer for any input. */
    private static String ownInput(Exercise exercise, Case example) {
        String words = InputWords.of(exercise.shape(), example.problem().input()).stream()
                .map(Statement::forShell)
                .collect(joining(" "));
        return "To see one input step by step: `./check --exercise " + forShell(exercise.id()) + " --input " + words
                + "`. The values are `"
                + InputWords.usage(exercise.shape())
                + (exercise.algorithm() instanceof RecordedAlgorithm ? "`, and must be those of a public case." : "`.");
    }

    private static String forShell(String word) {
        return word.matches("[\\w.,/-]+") ? word : '"' + word.replaceAll("[\"\\\\$`]", "\\\\$0") + '"';
    }

    /** An exercise that says nothing of its own is the bundled task with other cases. */
    private static String text(Exercise exercise) {
        return exercise.heading().statement().isBlank() && !(exercise.algorithm() instanceof RecordedAlgorithm)
                ? Bundled.named(exercise.algorithm().id())
                        .document()
                        .require("statement")
                        .text()
                : exercise.heading().statement();
    }

    /** Empty, or a paragraph. */
    static String terms(Assignment.Terms terms) {
        return terms.due()
                .map(due -> "Due "
                        + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm (VV)", Locale.ROOT)
                                .format(due.atZone(terms.zone().orElse(ZoneOffset.UTC)))
                        + "."
                        + terms.late()
                                .map(late -> " Each day that has begun after that costs "
                                        + Scores.format(late.percentPerDay()) + "% of the points, up to "
                                        + Scores.format(late.maxPercent()) + "%.")
                                .orElse("")
                        + "\n\n")
                .orElse("");
    }
}
