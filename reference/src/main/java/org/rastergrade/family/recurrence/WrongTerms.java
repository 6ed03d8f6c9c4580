package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** Wrong formulas to try on a program that reports no values: the right ones, with one or two terms changed. */
final class WrongTerms {
    private static final int[] MULTIPLES = {1, -1, 2, -2, 3, -3, 4, -4};

    private WrongTerms() {}

    /** {@code example} is a loop of the family, and tells how many terms there are. */
    static List<Alteration> alterations(Recurrence example, int regions) {
        List<Alteration> all = new ArrayList<>();
        for (int[] error : errors(example.startTerms().length)) {
            add(all, RecurrenceMistakes.INITIAL_DECISION, LoopRule.RIGHT.withStart(startOffBy(error)), regions);
        }
        for (int[] error : errors(example.updateTerms(0, 0).length)) {
            LoopRule.Update update = updateOffBy(error);
            add(all, RecurrenceMistakes.WRONG_STRAIGHT, LoopRule.RIGHT.withStraight(update), regions);
            add(all, RecurrenceMistakes.WRONG_DIAGONAL, LoopRule.RIGHT.withDiagonal(update), regions);
            add(all, RecurrenceMistakes.WRONG_INCREMENT, LoopRule.RIGHT.withUpdates(update), regions);
        }
        return all;
    }

    private static void add(List<Alteration> all, Mistake mistake, LoopRule rule, int regions) {
        // Regions have formulas of their own, so the same error in all of them would be a coincidence.
        for (Alteration alteration :
                Alteration.inAnyRegion(mistake, rule, regions).subList(0, regions)) {
            all.add(alteration.loose());
        }
    }

    static LoopRule.Start startOffBy(int... multiples) {
        return loop -> loop.at(0, 0) + sum(multiples, loop.startTerms());
    }

    static LoopRule.Update updateOffBy(int... multiples) {
        return (loop, steps, diagonals, diagonal) ->
                loop.change(steps, diagonals, diagonal) + sum(multiples, loop.updateTerms(steps, diagonals));
    }

    /** Each is a multiple for every term. Those with one wrong term come first. */
    private static List<int[]> errors(int terms) {
        List<int[]> singles = new ArrayList<>();
        List<int[]> doubles = new ArrayList<>();
        for (int term = 0; term < terms; term++) {
            List<int[]> ofEarlierTerms = List.copyOf(singles);
            for (int multiple : MULTIPLES) {
                singles.add(with(new int[terms], term, multiple));
                for (int[] earlier : ofEarlierTerms) {
                    doubles.add(with(earlier.clone(), term, multiple));
                }
            }
        }
        singles.addAll(doubles);
        return singles;
    }

    private static int[] with(int[] error, int term, int multiple) {
        error[term] = multiple;
        return error;
    }

    private static double sum(int[] multiples, double[] terms) {
        double sum = 0;
        for (int term = 0; term < multiples.length; term++) {
            sum += multiples[term] * terms[term];
        }
        return sum;
    }
}
