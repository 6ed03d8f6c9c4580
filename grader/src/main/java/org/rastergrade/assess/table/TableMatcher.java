package org.rastergrade.assess.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.Words;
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
    /** A table that names no problem is marked once for each variant, to see which it fits. */
    private static final int MOST_SEARCHES = 40;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,9}");
    private static final Pattern PROBLEM_LINE = Pattern.compile("(?im)^\\W*+problem\\b.*");

    /** What a title may say besides the problem: its number, and what has been worked out. */
    private static final Pattern WORKINGS =
            Pattern.compile("(?i)problem\\h*+\\d++\\h*+[:.)]|\\b(?:d[xy]|[pd]_?[01]|m)\\h*+=\\h*+[-\\d./]++");

    private static final Pattern SECOND_REGION = Pattern.compile("(?is)(?!.*problem).*regi[oó]n\\W*(2|ii)\\b.*");

    /** A table, and the problem that it answers. */
    record Match(Case problem, SourceFile file, HandIn.Table table) {}

    /** For each of the student's problems, in order. */
    final Map<Integer, Match> matches = new TreeMap<>();

    /** Sentences for the student, which the instructor should see too. */
    final Set<String> doubts = new LinkedHashSet<>();

    final String typedId;
    private final Exercise exercise;
    final List<List<Case>> slots;
    private final IdentityHashMap<Case, List<Integer>> numbersOfProblems = new IdentityHashMap<>();
    private final List<Site> unsearched = new ArrayList<>();
    private int searches;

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
            List<HandIn.Table> tables = new ArrayList<>(handIn.tables());
            placeAll(handIn.file(), tables, table -> placeByTitle(handIn.file(), table, isForThis));
            placeAll(handIn.file(), tables, table -> placeByRows(handIn.file(), table, isForThis));
        }
        if (!unsearched.isEmpty()) {
            doubts.add("From " + unsearched.get(0) + " on, " + Words.count(unsearched.size(), "table")
                    + " went unmarked because of the grader's limit of " + MOST_SEARCHES
                    + " tables whose titles give no problem of the set.");
        }
    }

    /** Takes out of the list those that the way has dealt with, and those that go on with one of them. */
    private void placeAll(SourceFile file, List<HandIn.Table> tables, Predicate<HandIn.Table> way) {
        for (int at = 0; at < tables.size(); ) {
            if (!way.test(tables.get(at))) {
                at++;
                continue;
            }
            int line = tables.remove(at).line();
            while (at < tables.size() && extend(file, line, tables.get(at))) {
                tables.remove(at);
            }
        }
    }

    /** An ellipse has a table for each region, and a long table is broken by a page. */
    private boolean extend(SourceFile file, int line, HandIn.Table next) {
        for (Map.Entry<Integer, Match> entry : matches.entrySet()) {
            Match match = entry.getValue();
            if (match.table.line() == line && match.file.equals(file) && match.table.showsValues()) {
                HandIn.Table whole = match.table.followedBy(next);
                boolean isOther = titled(next)
                        .filter(named -> !named.equals(match.problem))
                        .isPresent();
                if (!isOther
                        && (SECOND_REGION.matcher(next.title()).matches()
                                || loss(match.problem, whole) < loss(match.problem, match.table) - Walk.EXACT)) {
                    entry.setValue(new Match(match.problem, match.file, whole));
                    return true;
                }
            }
        }
        return false;
    }

    /** The problem that a student without a table is told of. */
    Case dueIn(int slot) {
        return TableProblems.variantFor(typedId, slots.get(slot));
    }

    /** The problem that the title gives. */
    private Optional<Case> titled(HandIn.Table table) {
        List<Integer> numbers = numbersIn(table.title());
        return openFirst().stream()
                .flatMap(slot -> slots.get(slot).stream())
                .filter(each -> Collections.indexOfSubList(numbers, numbersOf(each)) >= 0)
                .findFirst();
    }

    private boolean placeByTitle(SourceFile file, HandIn.Table table, boolean isForThis) {
        Optional<Case> named = titled(table);
        for (int slot : openFirst()) {
            if (named.isPresent() && slots.get(slot).contains(named.get())) {
                place(slot, new Match(named.get(), file, table));
                return true;
            }
        }
        Matcher stated = PROBLEM_LINE.matcher(table.title());
        boolean isStranger = stated.find()
                && numbersIn(WORKINGS.matcher(stated.group()).replaceAll("")).size()
                        >= numbersOf(slots.get(0).get(0)).size()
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
        Set<Integer> numbers = new HashSet<>(numbersIn(table.title()));
        List<Case> possible = slots.stream()
                .flatMap(List::stream)
                .filter(each -> numbers.containsAll(numbersOf(each)))
                .toList();
        // Over the limit, the table is given the benefit of the doubt, and is then listed with the other unmarked ones.
        return (possible.size() > slots.size() && ++searches > MOST_SEARCHES)
                || possible.stream().anyMatch(each -> loss(each, table) < 1);
    }

    private boolean placeByRows(SourceFile file, HandIn.Table table, boolean isForThis) {
        boolean hasVariants = typedId.isEmpty() && slots.stream().anyMatch(slot -> slot.size() > 1);
        if (hasVariants && ++searches > MOST_SEARCHES) {
            unsearched.add(new Site(file.path(), table.line()));
            return false;
        }
        Match best = new Match(dueIn(openFirst().get(0)), file, table);
        int bestSlot = openFirst().get(0);
        double least = 1;
        for (int slot : openFirst()) {
            for (Case each : typedId.isEmpty() ? slots.get(slot) : List.of(dueIn(slot))) {
                // Nothing fits better than a problem for which every row is right.
                double loss = least <= Walk.EXACT ? least : loss(each, table);
                if (loss < least - Walk.EXACT) {
                    best = new Match(each, file, table);
                    bestSlot = slot;
                    least = loss;
                }
            }
        }
        boolean isPlaced = least < 1 || (isForThis && !matches.containsKey(bestSlot));
        if (isPlaced) {
            place(bestSlot, best);
            if (slots.get(bestSlot).size() > 1 && typedId.isEmpty()) {
                doubts.add(
                        "The table at " + new Site(file.path(), table.line()) + " names no problem, and was marked as "
                                + best.problem.problem().describe() + ".");
            }
        }
        return isPlaced;
    }

    private double loss(Case problem, HandIn.Table table) {
        Prices prices = exercise.marking().prices().standard();
        return MarkedTable.of(TableProblems.steppings(exercise, problem.problem()), table.rows(), Set.of(), prices)
                        .loss(prices)
                + Walk.EXACT;
    }

    private void place(int slot, Match match) {
        Match earlier = matches.putIfAbsent(slot, match);
        if (earlier != null && earlier.file.equals(match.file) && isAside(earlier, match)) {
            matches.put(slot, match);
        } else if (earlier != null
                && !isAside(match, earlier)
                && !valuesOf(earlier.table).equals(valuesOf(match.table))) {
            doubts.add("There is more than one table for "
                    + earlier.problem.problem().describe() + ". That at "
                    + new Site(earlier.file.path(), earlier.table.line()) + " was marked.");
        } else if (earlier == null && !typedId.isEmpty() && !match.problem.equals(dueIn(slot))) {
            doubts.add("The id '" + typedId + "' gets the problem "
                    + dueIn(slot).problem().describe() + ", but the table answers "
                    + match.problem.problem().describe() + ". It was marked as that.");
        }
    }

    /** Whether the one only lists the given numbers or the points, and the other is the work. */
    private boolean isAside(Match one, Match other) {
        return !one.table.showsValues()
                && loss(other.problem, other.table)
                        < loss(one.problem, one.table) + (other.table.showsValues() ? Walk.EXACT : 0);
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

    private List<Integer> numbersOf(Case problem) {
        return numbersOfProblems.computeIfAbsent(
                problem, each -> numbersIn(each.problem().describe()));
    }

    private static List<Integer> numbersIn(String text) {
        return WHOLE_NUMBER
                .matcher(text.replace("->", " "))
                .results()
                .map(found -> Integer.valueOf(found.group()))
                .toList();
    }
}
