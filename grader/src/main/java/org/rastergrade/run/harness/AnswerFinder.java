package org.rastergrade.run.harness;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.results.Names;
import org.rastergrade.run.Task;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Leftovers;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.SourceFile;

/**
 * Chooses the function to grade.
 *
 * @param fits whether a function's parameters can take the exercise's inputs
 * @param wanted the function as the student should declare it
 */
record AnswerFinder(Task task, Predicate<Definition> fits, String wanted) {
    private static final Pattern COPY_NUMBER = Pattern.compile("(?:-| ?\\()(\\d{1,4})\\)?(?=\\.[^/]*$)");

    /** The answer, or else the failed build that says why there is none. */
    record Choice(Optional<Definition> answer, boolean misnamed, Build.Outcome outcome, String message) {
        static Choice none(Build.Outcome outcome, String message) {
            return new Choice(Optional.empty(), false, outcome, message);
        }
    }

    Choice among(List<Definition> defined, List<SourceFile> files) {
        List<Definition> taken = defined.stream()
                .filter(each -> task.target().otherNames().contains(each.fullName()))
                .toList();
        List<Definition> all = defined.stream()
                .filter(each -> taken.stream().noneMatch(other -> isCopy(each, other)))
                .toList();
        String name = Names.runTogether(Signature.of(task.type()).javaName());
        List<Definition> named = all.stream()
                .filter(each -> Names.runTogether(each.name()).equals(name) && !belongsToRival(each))
                .toList();
        List<Definition> fitting = named.stream().filter(fits).toList();
        if (!fitting.isEmpty()) {
            return best(fitting);
        }
        List<Definition> near = all.stream()
                .filter(each -> isNearMiss(each) && !belongsToRival(each))
                .toList();
        if (near.size() == 1 && task.target().mendsSlips()) {
            return new Choice(
                    Optional.of(near.get(0)),
                    true,
                    Build.Outcome.READY,
                    near.get(0).site() + ": " + near.get(0).name()
                            + " was graded, but the function must be declared as " + wanted);
        }
        return named.isEmpty()
                ? Choice.none(Build.Outcome.NOT_FOUND, whyNone(files))
                : Choice.none(
                        Build.Outcome.COMPILE_ERROR,
                        named.get(0).site() + ": error: the function must be declared as " + wanted);
    }

    private String whyNone(List<SourceFile> files) {
        Signature signature = Signature.of(task.type());
        Pattern head = Pattern.compile("\\b(?:void|def)\\h++(" + signature.name() + "|" + signature.javaName()
                + ")\\h*+\\([^;)]*+\\)(?!\\h*+;)");
        for (SourceFile file : task.rivals().size() > 1 ? List.<SourceFile>of() : files) {
            Matcher found = head.matcher(file.text());
            if (found.find()) {
                return Mend.place(file, found.start()) + ": " + found.group(1)
                        + " cannot be called from outside. Define it as " + wanted
                        + " at the left margin of the file, outside any class or comment, and without a shell's prompts.";
            }
        }
        return "There is no function " + wanted + ", so write that one. A main or a script is never run.";
    }

    private Choice best(List<Definition> candidates) {
        Comparator<Definition> merit = Comparator.comparing((Definition each) -> !each.isEmpty())
                .thenComparing(each -> !Leftovers.isAmong(each.file().path()))
                .thenComparing(each -> affinity(each, task.target().className()))
                .thenComparing(each -> each.owner().isEmpty());
        Definition top = Collections.max(candidates, merit);
        List<Definition> equals = candidates.stream()
                .filter(each -> merit.compare(each, top) == 0)
                .toList();
        if (distinct(equals, each -> each.file().text()) > 1 && distinct(equals, AnswerFinder::original) > 1) {
            return Choice.none(
                    Build.Outcome.NOT_FOUND,
                    "It is not clear which " + top.name() + " to grade: "
                            + equals.stream()
                                    .map(each -> each.file().path())
                                    .distinct()
                                    .collect(joining(", ")) + ". Hand in only one of them.");
        }
        Definition latest = Collections.max(
                equals, Comparator.comparingInt(AnswerFinder::copyNumber).thenComparingInt(Definition::line));
        String note = distinct(candidates, each -> each.file().text()) > 1
                ? "Of several, the " + latest.name() + " in " + latest.file().path() + " was graded."
                : "";
        return new Choice(Optional.of(latest), false, Build.Outcome.READY, note);
    }

    private static long distinct(List<Definition> definitions, Function<Definition, String> key) {
        return definitions.stream().map(key).distinct().count();
    }

    /** The function itself, or another version of it. */
    private static boolean isCopy(Definition definition, Definition of) {
        return definition.name().equals(of.name())
                && definition.owner().equals(of.owner())
                && (original(definition).equals(original(of))
                        || definition.file().text().equals(of.file().text())
                        || Leftovers.isAmong(definition.file().path()));
    }

    /** Browsers and LMSs number a file whose name is taken. */
    private static String original(Definition definition) {
        return COPY_NUMBER.matcher(definition.file().path()).replaceFirst("");
    }

    private static int copyNumber(Definition definition) {
        Matcher number = COPY_NUMBER.matcher(definition.file().path());
        return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }

    /** It takes the right parameters, and is called after what it draws or after the algorithm. */
    private boolean isNearMiss(Definition definition) {
        String own = Signature.of(task.type()).name() + "_"
                + Signature.snakeCase(task.target().className());
        return fits.test(definition)
                && !definition.isEmpty()
                && Names.words(own).stream()
                        .filter(word -> !word.equals("draw"))
                        .anyMatch(Names.runTogether(definition.name())::contains);
    }

    private boolean belongsToRival(Definition definition) {
        double own = affinity(definition, task.target().className());
        return task.rivals().stream().anyMatch(rival -> affinity(definition, rival) > own);
    }

    /** How much of a class's name is in the names around a function. Its folders count least. */
    private static double affinity(Definition definition, String className) {
        return 2 * share(className, definition.file().fileName() + definition.owner() + definition.name())
                + share(className, definition.file().path());
    }

    private static double share(String className, String text) {
        List<String> words = Names.words(Signature.snakeCase(className.replaceFirst(".*\\.", "")));
        return words.stream().filter(Names.runTogether(text)::contains).count() / Math.max(1.0, words.size());
    }
}
