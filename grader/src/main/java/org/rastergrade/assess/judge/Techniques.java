package org.rastergrade.assess.judge;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Rule;
import org.rastergrade.results.Breach;
import org.rastergrade.results.Scores;
import org.rastergrade.run.Language;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Judges the technique rules by what a program executed. */
record Techniques(Exercise exercise, List<Execution> executions, long setUpSteps, Runner runner) {
    private static final int QUOTED_WIDTH = 100;
    /** Linear work: ten times what a careful solution needs, yet less than a scan of a long shape's bounding box. */
    private static final int LINEAR_STEPS_PER_PIXEL = 400;

    private static final int LINEAR_STEPS_TO_START = 2_000;

    List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        exercise.marking()
                .rules()
                .forEach((rule, percent) -> firstBreach(rule)
                        .ifPresent(account -> breaches.add(new Breach(
                                rule.id(),
                                "This exercise asks for " + rule.demand() + ", but " + account + ".",
                                Scores.round(exercise.heading().points() * percent / 100)))));
        return breaches;
    }

    private Optional<String> firstBreach(Rule rule) {
        if (!rule.isCheckedIn(runner.language())) {
            return Optional.empty();
        }
        return switch (rule) {
            case INTEGER_ONLY -> inAnyCase((each, execution) -> floating(execution));
            case NO_ROOTS_OR_TRIG -> inAnyCase((each, execution) -> root(execution));
            case LINEAR_WORK -> inAnyCase(this::work);
            case NO_REPEATS -> inAnyCase(this::repeat);
            case REAL_ARITHMETIC ->
                unless(
                        new DrawingMethod(executions).followsSlope(),
                        "your program does neither, so it is another method");
            case SQUARE_ROOT ->
                unless(new DrawingMethod(executions).takesRoot(), "your program takes none, so it is another method");
            case SINE_OR_COSINE ->
                unless(
                        new DrawingMethod(executions).turnsByAngle(),
                        "your program uses neither, so it is another method");
            case INCREMENTAL ->
                new DrawingMethod(executions)
                        .closedFormula()
                        .map(site -> line(site) + " multiplies it out afresh at every step" + quoted(site));
        };
    }

    private Optional<String> inAnyCase(BiFunction<Case, Execution, Optional<String>> breach) {
        for (int i = 0; i < executions.size(); i++) {
            Optional<String> account = breach.apply(exercise.cases().get(i), executions.get(i));
            if (account.isPresent()) {
                return account;
            }
        }
        return Optional.empty();
    }

    /** A program that hardly draws may not have reached the code that would show its method. */
    private Optional<String> unless(boolean kept, String account) {
        return kept || !new DrawingMethod(executions).isShown() ? Optional.empty() : Optional.of(account);
    }

    private Optional<String> root(Execution execution) {
        int site = execution.workings().root();
        return site == 0 ? Optional.empty() : Optional.of(line(site) + " calls such a function" + quoted(site));
    }

    private Optional<String> floating(Execution execution) {
        int use = execution.workings().realUse();
        if (use == 0) {
            return Optional.empty();
        }
        int origin = execution.workings().realArithmetic() == 0
                ? use
                : execution.workings().realArithmetic();
        if (runner.language() != Language.JAVA) {
            return Optional.of(line(use) + " depends on a number that is not whole" + quoted(use));
        }
        return Optional.of(line(origin) + " computes with a float or a double" + quoted(origin)
                + (origin == use ? "" : ", and " + line(use) + " depends on one"));
    }

    private String quoted(int site) {
        return Site.decode(site, runner.files())
                .flatMap(place -> SourceFile.lineAt(place, runner.sources()))
                .map(text -> " (" + StringUtils.abbreviate(realStatement(text), QUOTED_WIDTH) + ")")
                .orElse("");
    }

    /** Of several statements on a line, the one that looks real. */
    private static String realStatement(String line) {
        return Arrays.stream(line.split(";", -1))
                .filter(part -> part.matches(".*(double|float|\\d\\.\\d|\\d[fd]\\b|Math\\.(?!abs|min|max)).*"))
                .findFirst()
                .orElse(line)
                .strip();
    }

    private Optional<String> work(Case each, Execution execution) {
        int size = exercise.algorithm().size(each.problem());
        if (execution.steps() <= setUpSteps + LINEAR_STEPS_TO_START + (long) LINEAR_STEPS_PER_PIXEL * size) {
            return Optional.empty();
        }
        String amount = each.hidden()
                ? "on a hidden case your program does far more"
                : "on " + each.problem().describe() + " your program takes " + execution.steps() / Math.max(1, size)
                        + " steps per pixel, where " + LINEAR_STEPS_PER_PIXEL + " are allowed";
        return Optional.of(amount + "; look at the loops around "
                + line(plotSite(execution, execution.trace().plotCount() / 2)));
    }

    private Optional<String> repeat(Case each, Execution execution) {
        Trace trace = execution.trace();
        Set<Pixel> seen = new HashSet<>();
        for (int plot = 0; trace.ending().returned() && plot < trace.plotCount(); plot++) {
            if (trace.intensity(plot) != 0 && !seen.add(trace.pixel(plot))) {
                String line = line(plotSite(execution, plot));
                return Optional.of(
                        each.hidden()
                                ? "on a hidden case " + line + " plots one again"
                                : "on " + each.problem().describe() + ", " + line + " plots " + trace.pixel(plot)
                                        + " again");
            }
        }
        return Optional.empty();
    }

    private static int plotSite(Execution execution, int plot) {
        IntBuffer sites = execution.callSites();
        return IntStream.range(0, sites.limit())
                .map(sites::get)
                .filter(site -> site >= 0)
                .skip(plot)
                .findFirst()
                .orElse(0);
    }

    private String line(int site) {
        return Site.decode(site, runner.files()).map(Site::toString).orElse("your code");
    }
}
