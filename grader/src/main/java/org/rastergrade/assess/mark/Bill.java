package org.rastergrade.assess.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rastergrade.assess.explain.Charge;
import org.rastergrade.assess.judge.Examination;
import org.rastergrade.input.exercise.Marking;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prices;
import org.rastergrade.results.Breach;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.Place;
import org.rastergrade.results.Scores;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Execution;

/** A score, and the mistakes whose costs make up the rest of the points. */
record Bill(double score, List<Diagnosis> diagnoses) {
    /** A line of the bill with its list price, in percent. */
    private record Item(Diagnosis diagnosis, double percent) {}

    /** The dearest first. */
    static List<Charge> inOrder(List<Charge> charges, Prices prices) {
        return charges.stream()
                .sorted(Comparator.comparingDouble(charge -> -prices.percent(charge.finding())))
                .toList();
    }

    static Bill of(Examination examination, Account account, List<CompileSlip> slips) {
        Marking marking = examination.exercise().marking();
        double max = examination.exercise().heading().points();
        List<Item> mistakes = new ArrayList<>();
        account.explanation()
                .ifPresent(each -> mistakes.addAll(items(inOrder(each.charges(), marking.prices()), marking)));
        account.symptom()
                .ifPresent(symptom -> mistakes.add(new Item(
                        new Diagnosis(
                                symptom.id(),
                                symptom.title(),
                                symptom.title() + ". " + symptom.detail() + standInRemark(examination),
                                0,
                                List.of()),
                        100)));
        List<Item> compiling = items(slips.stream().map(Charge::of).toList(), marking);

        double forDrawing = examination.earned();
        if (marking.byMistake() && !examination.casesPassed()) {
            forDrawing = examination.earnedOrNearly(max - points(mistakes, max));
        }
        double forBreaches =
                examination.breaches().stream().mapToDouble(Breach::cost).sum();
        if (mistakes.isEmpty() && compiling.isEmpty() && examination.breaches().isEmpty()) {
            return new Bill(max, List.of());
        }
        double score = Scores.shortOf(max, forDrawing - points(compiling, max) - forBreaches);

        double lost = Math.max(0, max - score - forBreaches);
        double forCompiling = mistakes.isEmpty() ? lost : Math.min(Scores.round(points(compiling, max)), lost);
        List<Diagnosis> diagnoses = new ArrayList<>(shared(compiling, forCompiling));
        diagnoses.addAll(shared(mistakes, lost - forCompiling));
        for (Breach breach : examination.breaches()) {
            diagnoses.add(
                    new Diagnosis(breach.rule(), "A rule of the exercise is broken", breach.message(), 0, List.of()));
        }
        return new Bill(score, diagnoses);
    }

    /** Without a proof, it may be the stand-in that is at fault and not the student. */
    private static String standInRemark(Examination examination) {
        return Execution.firstStandIn(examination.executions())
                .map(call -> " In grading, " + call
                        + " does nothing and gives a blank result, so a drawing cannot depend on it.")
                .orElse("");
    }

    private static List<Item> items(List<Charge> charges, Marking marking) {
        List<Item> items = new ArrayList<>();
        for (Charge charge : charges) {
            Finding finding = charge.finding();
            List<Place> places = charge.places().stream()
                    .map(site -> new Place(site.file(), site.line()))
                    .toList();
            items.add(new Item(
                    new Diagnosis(finding.mistake().id(), finding.mistake().title(), finding.message(), 0, places),
                    marking.prices().percent(finding)));
        }
        return items;
    }

    private static double points(List<Item> items, double max) {
        return items.stream().mapToDouble(Item::percent).sum() * max / 100;
    }

    /** Divides the points by list price. */
    private static List<Diagnosis> shared(List<Item> items, double points) {
        List<Double> costs =
                Scores.divide(points, items.stream().map(Item::percent).toList());
        List<Diagnosis> priced = new ArrayList<>();
        for (Item item : items) {
            Diagnosis each = item.diagnosis;
            priced.add(new Diagnosis(each.id(), each.title(), each.message(), costs.get(priced.size()), each.places()));
        }
        return priced;
    }
}
