package org.rastergrade.assess.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.input.table.HandIn;
import org.rastergrade.proof.Prices;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.table.MarkedTable;

/** Decides which of a student's tables answers which of their problems. */
final class TableMatcher {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,9}");
    private static final Pattern PROBLEM_LINE = Pattern.compile("(?im)^\\W*+problem\\b.*");

    /** A table, and the problem that it answers. */
    record Match(Case problem, SourceFile file, HandIn.Table table) {}

    /** For each of the student's problems, in order. */
    final Map<Integer, Match> matches = new TreeMap<>();

    /** Sentences for the student, which the instructor should see too. */
    final List<String> doubts = new ArrayList<>();

    final String typedId;
    private final Exercise exercise;
    private final List<List<Case>> slots;

    /** Of two tables for one problem, that in the earlier file counts. */
    TableMatcher(Exercise exercise, List<HandIn> handIns, boolean isOnlyTableExercise) {
        this.exercise = exercise;
        slots = TableProblems.slots(exercise);
        List<HandIn> own = handIns.stream()
                .filter(each -> isOnlyTableExercise
                        || each.exercise().isEmpty()
                        || each.exercise().equals(exercise.id()))
                .toList();
        typedId = own.stream()
                .map(HandIn::student)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
        for (HandIn handIn : own) {
            boolean isForThis = isOnlyTableExercise || !handIn.exercise().isEmpty();
            List<HandIn.Table> untitled = new ArrayList<>();
            for (HandIn.Table table : handIn.tables()) {
                if (!placeByTitle(handIn.file(), table, isForThis)) {
                    untitled.add(table);
                }
            }
            untitled.forEach(table -> placeByRows(handIn.file(), table, isForThis));
        }
    }

    /** The problem that a student without a table is told of. */
    Case dueIn(int slot) {
        return TableProblems.variantFor(typedId, slots.get(slot));
    }

    private boolean placeByTitle(SourceFile file, HandIn.Table table, boolean isForThis) {
        List<Integer> numbers = numbersIn(table.title());
        for (int slot : openFirst()) {
            for (Case each : slots.get(slot)) {
                if (Collections.indexOfSubList(numbers, numbersIn(each.problem().describe())) >= 0) {
                    place(slot, new Match(each, file, table));
                    return true;
                }
            }
        }
        Matcher stated = PROBLEM_LINE.matcher(table.title());
        boolean isStranger = stated.find()
                && numbersIn(stated.group()).size()
                        >= numbersIn(slots.get(0).get(0).problem().describe()).size()
                && !follows(table);
        if (isStranger && isForThis) {
            doubts.add("The table at " + new Site(file.path(), table.line())
                    + " answers a problem that is not in the set ("
                    + stated.group()
                            .replaceFirst("(?i)^\\W*problem\\W*?(?=[(\\w])", "")
                            .replace("\"", "")
                            .strip() + "), so it earns nothing.");
        }
        return isStranger;
    }

    /** Whether the rows are those of a problem in the set, whatever order the title gives its numbers in. */
    private boolean follows(HandIn.Table table) {
        List<Integer> numbers = numbersIn(table.title());
        return slots.stream()
                .flatMap(List::stream)
                .anyMatch(each -> numbers.containsAll(numbersIn(each.problem().describe())) && loss(each, table) < 1);
    }

    private void placeByRows(SourceFile file, HandIn.Table table, boolean isForThis) {
        Match best = new Match(dueIn(openFirst().get(0)), file, table);
        int bestSlot = openFirst().get(0);
        double least = 1;
        for (int slot : openFirst()) {
            for (Case each : typedId.isEmpty() ? slots.get(slot) : List.of(dueIn(slot))) {
                double loss = loss(each, table);
                if (loss < least - Walk.EXACT) {
                    best = new Match(each, file, table);
                    bestSlot = slot;
                    least = loss;
                }
            }
        }
        if (least < 1 || (isForThis && !matches.containsKey(bestSlot))) {
            place(bestSlot, best);
            if (slots.get(bestSlot).size() > 1 && typedId.isEmpty()) {
                doubts.add(
                        "The table at " + new Site(file.path(), table.line()) + " names no problem, and was marked as "
                                + best.problem.problem().describe() + ".");
            }
        }
    }

    private double loss(Case problem, HandIn.Table table) {
        Prices prices = exercise.marking().prices().standard();
        return MarkedTable.of(TableProblems.steppings(exercise, problem.problem()), table.rows(), Set.of(), prices)
                        .loss(prices)
                + Walk.EXACT;
    }

    private void place(int slot, Match match) {
        Match earlier = matches.putIfAbsent(slot, match);
        if (earlier != null && !valuesOf(earlier.table).equals(valuesOf(match.table))) {
            doubts.add("There is more than one table for "
                    + earlier.problem.problem().describe() + ". That at "
                    + new Site(earlier.file.path(), earlier.table.line()) + " was marked.");
        } else if (earlier == null && !typedId.isEmpty() && !match.problem.equals(dueIn(slot))) {
            doubts.add("The id '" + typedId + "' gets the problem "
                    + dueIn(slot).problem().describe() + ", but the table answers "
                    + match.problem.problem().describe() + ". It was marked as that.");
        }
    }

    private static List<List<Double>> valuesOf(HandIn.Table table) {
        return table.rows().stream()
                .map(row -> List.of(row.value(), row.x(), row.y()))
                .toList();
    }

    private List<Integer> openFirst() {
        return IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.comparing(matches::containsKey))
                .toList();
    }

    private static List<Integer> numbersIn(String text) {
        return WHOLE_NUMBER
                .matcher(text.replace("->", " "))
                .results()
                .map(found -> Integer.valueOf(found.group()))
                .toList();
    }
}
