package org.rastergrade.assess.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Words;
import org.rastergrade.assess.judge.WorkedTable;
import org.rastergrade.assess.mark.Feedback;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.input.table.HandIn;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.table.MarkedTable;
import org.rastergrade.table.TableMistakes;

/** Marks a student's tables for one exercise. A row is worth its share of its problem, and a wrong rule is charged once. */
public record TableAssessor(Exercise exercise) {
    private static final int ROWS_NAMED = 4;

    /** A mistake, and the rows that it has spoilt. */
    private record BillLine(Mistake mistake, List<Spot> spots) {}

    /** A row of one of the tables. */
    private record Spot(WorkedTable table, int k) {
        CheckedRow row() {
            return table.marked().rows().get(k);
        }
    }

    public Verdict assess(List<HandIn> handIns, boolean isOnlyTableExercise) {
        TableMatcher matcher = new TableMatcher(exercise, handIns, isOnlyTableExercise);
        if (matcher.matches.isEmpty()) {
            String message = matcher.doubts.isEmpty()
                    ? "The submission holds no table for it. Hand in a .csv, .xlsx or .txt file with the columns k, p, x and y."
                    : String.join(" ", matcher.doubts);
            return Verdict.unrun(exercise, Status.MISSING, message, List.of());
        }
        List<WorkedTable> tables = marked(matcher, rulesIn(marked(matcher, Set.of())));
        List<Diagnosis> diagnoses = bill(tables);
        double max = exercise.heading().points();
        double score = diagnoses.isEmpty()
                ? max
                : Scores.round(
                        max - diagnoses.stream().mapToDouble(Diagnosis::cost).sum());
        List<String> doubts = new ArrayList<>(matcher.doubts);
        matcher.matches.values().forEach(match -> doubts.addAll(match.table().doubts()));
        List<String> attention = new ArrayList<>(doubts);
        if (diagnoses.stream().anyMatch(each -> each.id().equals(TableMistakes.UNWORKED_ROWS.id()))) {
            attention.add(
                    "Most rows of a table do not follow from the ones before. They may be guessed, or worked by another method.");
        } else if (score == 0) {
            attention.add("It earns nothing.");
        }
        if (exercise.algorithm().conventions().isEmpty()
                && matcher.matches.values().stream()
                        .anyMatch(match -> !match.table().rows().isEmpty()
                                && !match.table().showsValues())) {
            attention.add(
                    "A table gives only the pixels, or only the real coordinates. The other half was taken to be right.");
        }
        ExerciseResult result = new ExerciseResult(
                exercise.id(),
                exercise.heading().title(),
                diagnoses.isEmpty() ? Status.PASSED : Status.FAILED,
                score,
                max,
                diagnoses,
                String.join("\n", doubts),
                "",
                groups(tables),
                List.of(),
                null,
                exercise.marking().feedback(),
                List.of(),
                attention,
                null,
                null);
        List<String> files = tables.stream()
                .map(WorkedTable::file)
                .filter(file -> !file.isEmpty())
                .distinct()
                .toList();
        return new Verdict(exercise, result, new Feedback(List.of(), Optional.empty(), files, tables, matcher.typedId));
    }

    private List<WorkedTable> marked(TableMatcher matcher, Set<Mistake> known) {
        List<WorkedTable> tables = new ArrayList<>();
        for (int slot = 0; slot < matcher.slots.size(); slot++) {
            Optional<TableMatcher.Match> match = Optional.ofNullable(matcher.matches.get(slot));
            Case problem = match.map(TableMatcher.Match::problem).orElse(matcher.dueIn(slot));
            tables.add(new WorkedTable(
                    problem,
                    match.map(each -> each.file().path()).orElse(""),
                    MarkedTable.of(
                            TableProblems.steppings(exercise, problem.problem()),
                            match.map(each -> each.table().rows()).orElse(List.of()),
                            known,
                            exercise.marking().prices().standard())));
        }
        return tables;
    }

    /** A first value that is wrong in every table comes from a wrong formula. */
    private static Set<Mistake> rulesIn(List<WorkedTable> tables) {
        Set<Mistake> rules = new HashSet<>();
        tables.forEach(table -> rules.addAll(table.marked().shares().keySet()));
        if (tables.stream()
                .map(table -> table.marked().rows().get(0))
                .filter(CheckedRow::isFilled)
                .noneMatch(CheckedRow::valueRight)) {
            rules.add(SourceMistakes.INITIAL_DECISION);
        }
        return rules;
    }

    private double pointsOf(WorkedTable table, List<WorkedTable> tables) {
        return exercise.heading().points()
                * table.problem().weight()
                / tables.stream().mapToDouble(each -> each.problem().weight()).sum();
    }

    private List<GroupResult> groups(List<WorkedTable> tables) {
        List<GroupResult> groups = new ArrayList<>();
        for (WorkedTable table : tables) {
            int rows = table.marked().rows().size();
            double points = pointsOf(table, tables);
            groups.add(new GroupResult(
                    table.problem().problem().describe(),
                    false,
                    table.marked().rightRows(),
                    rows,
                    Scores.round(points * table.marked().rightRows() / rows),
                    Scores.round(points)));
        }
        return groups;
    }

    private List<Diagnosis> bill(List<WorkedTable> tables) {
        List<BillLine> lines = new ArrayList<>();
        for (WorkedTable table : tables) {
            for (int k = 0; k < table.marked().rows().size(); k++) {
                for (Mistake mistake : table.marked().faults().get(k)) {
                    lineFor(mistake, lines).spots.add(new Spot(table, k));
                }
            }
        }
        List<Double> prices = lines.stream()
                .map(line -> cost(line.mistake, line.spots, tables))
                .toList();
        double max = exercise.heading().points();
        double score = Scores.shortOf(
                max, max - prices.stream().mapToDouble(price -> price).sum());
        List<Double> costs = Scores.divide(max - score, prices);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> diagnosis(lines.get(i).mistake, lines.get(i).spots, costs.get(i)))
                .toList();
    }

    /** Each slip has a line of its own. */
    private static BillLine lineFor(Mistake mistake, List<BillLine> lines) {
        for (BillLine line : lines) {
            if (line.mistake.id().equals(mistake.id()) && !mistake.equals(TableMistakes.ARITHMETIC_SLIP)) {
                return line;
            }
        }
        lines.add(new BillLine(mistake, new ArrayList<>()));
        return lines.get(lines.size() - 1);
    }

    /** No mistake costs more than the rows that it has spoilt. */
    private double cost(Mistake mistake, List<Spot> spots, List<WorkedTable> tables) {
        double spoilt = 0;
        for (Spot spot : spots) {
            spoilt += pointsOf(spot.table, tables)
                    / spot.table.marked().rows().size()
                    / spot.table.marked().faults().get(spot.k).size();
        }
        boolean hasPrice = exercise.marking().byMistake()
                && !mistake.equals(TableMistakes.BLANK_ROWS)
                && !mistake.equals(TableMistakes.UNWORKED_ROWS);
        return hasPrice
                ? Math.min(
                        spoilt,
                        exercise.heading().points()
                                * exercise.marking().prices().percent(mistake)
                                / 100)
                : spoilt;
    }

    private static Diagnosis diagnosis(Mistake mistake, List<Spot> spots, double cost) {
        List<Place> places = spots.stream()
                .filter(spot -> spot.row().written().line() > 0 && !mistake.equals(TableMistakes.BLANK_ROWS))
                .limit(mistake.equals(TableMistakes.UNWORKED_ROWS) ? 1 : ROWS_NAMED)
                .map(spot -> new Place(spot.table.file(), spot.row().written().line()))
                .toList();
        return new Diagnosis(
                mistake.id(),
                mistake.title(),
                mistake.title() + ". " + shown(mistake, spots) + " " + mistake.advice(),
                cost,
                places);
    }

    private static String shown(Mistake mistake, List<Spot> spots) {
        Spot first = spots.get(0);
        CheckedRow row = first.row();
        String problem = first.table.problem().variant() && first.table.file().isEmpty()
                ? "your problem '" + first.table.problem().group() + "'"
                : first.table.problem().problem().describe();
        String where = "row " + first.k + " of " + problem;
        if (mistake.equals(TableMistakes.BLANK_ROWS)) {
            return spots.size() == 1
                    ? "It is " + where + "."
                    : "There are " + spots.size() + ", from " + where + " on.";
        }
        if (!row.valueRight()) {
            return "In " + where + " you have " + Words.number(row.written().value()) + ", where "
                    + Words.number(row.due().value()) + (row.due().isStart() ? " is right." : " follows.");
        }
        return row.pixelRight()
                ? "It shows from " + where + " on."
                : "In " + where + " the value " + Words.number(row.written().value()) + " chooses " + row.duePixel()
                        + ", but you have (" + Words.number(row.written().x()) + ","
                        + Words.number(row.written().y()) + ").";
    }
}
