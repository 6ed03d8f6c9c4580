package org.rastergrade.family.recurrence;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.recurrence.LoopRule.Choice;
import org.rastergrade.family.recurrence.LoopRule.Exit;
import org.rastergrade.family.recurrence.LoopRule.Start;
import org.rastergrade.family.recurrence.LoopRule.Timing;
import org.rastergrade.family.recurrence.LoopRule.Update;

/** The mistakes in a loop with a decision variable, and the alterations that reproduce them. */
public final class RecurrenceMistakes {
    public static final Mistake TIE_RULE = Mistake.edge(
            "tie-rule",
            "the wrong step is taken only where the decision value is 0, or on the brink of it",
            "Look at which side of your comparison 0 falls on, and at any fraction that an integer division drops.");
    public static final Mistake INITIAL_DECISION = Mistake.slip(
            "initial-decision",
            "the decision value starts from a number that does not suit its updates and its test",
            "Work out the value at the first midpoint, on the same scale as your updates.");
    public static final Mistake WRONG_INCREMENT = Mistake.slip(
            "wrong-increment",
            "the updates change the decision value by wrong amounts",
            "Subtract the value at one midpoint from the value at the next, and compare term by term.");
    static final Mistake WRONG_STRAIGHT =
            WRONG_INCREMENT.or("a straight step changes the decision value by a wrong amount");
    static final Mistake WRONG_DIAGONAL =
            WRONG_INCREMENT.or("a diagonal step changes the decision value by a wrong amount");
    static final Mistake WRONG_TEST = Mistake.slip(
            "wrong-test",
            "the decision values are right, but the steps do not follow from them",
            "Look at what you compare the value with, and at whether it has changed by then.");
    static final Mistake INVERTED_TEST = Mistake.slip(
            "branches-swapped",
            "the step is diagonal where the decision value calls for a straight one, and the other way round",
            "Work out which side of the midpoint each sign stands for.");
    static final Mistake SWAPPED_UPDATES = Mistake.slip(
            "branches-swapped",
            "the straight and the diagonal step each have the other one's update",
            "Work out which move and which update belong to each sign.");
    static final Mistake STALE_UPDATE = Mistake.slip(
            "update-order",
            "an update is off by just what comes of reading x or y on the wrong side of the step",
            "Check whether each formula, with its constant, is meant for the coordinates before the step or after it.");
    static final Mistake UPDATE_BEFORE_TEST = Mistake.slip(
            "update-order",
            "the value that is tested is one update too far, as when an update comes before the test",
            "The first test must see the value at the first midpoint.");
    static final Mistake TEST_BEFORE_UPDATE = UPDATE_BEFORE_TEST.or("the value that is tested is one update behind");
    static final Mistake REPORTS_LATE = Mistake.slip(
            "update-order",
            "each value that is reported belongs to the next step",
            "Report the value as you test it, before you update it.");
    static final Mistake PLOTS_HALFWAY = Mistake.slip(
            "update-order",
            "each pixel is plotted when only one of its coordinates has moved",
            "Test, move both coordinates, and only then plot.");
    static final Mistake LOST_HALF = Mistake.slip(
            "integer-division",
            "the decision value lacks the half of its midpoint",
            "Check that the half is there, and is not computed in integers, where 1 / 2 is 0.");
    static final Mistake LOST_QUARTER = Mistake.slip(
            "integer-division",
            "the starting value lacks its term with the quarter",
            "Check that the term is there, and is not computed in integers, where 1 / 4 is 0.");
    static final Mistake REGION_SWITCH = Mistake.slip(
            "region-switch",
            "region 1 ends at the wrong place",
            "Let x lead until the slope passes 45°, and y from there on: look at the test that ends region 1.");
    static final Mistake NO_SWITCH = Mistake.gap(
            "one-region",
            "the same coordinate leads all the way",
            "The curve needs two regions: x leads where it is shallow, and y where it is steep.");

    private static final LoopRule RIGHT = LoopRule.RIGHT;
    private static final LoopRule SWAPPED =
            RIGHT.withUpdates((loop, steps, diagonals, diagonal) -> loop.change(steps, diagonals, !diagonal));

    /** By how many steps, and diagonal steps, an update may misread its place. */
    private static final int[][] MISREADINGS = {{1, 1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private final int regions;
    private final List<Alteration> all = new ArrayList<>();

    private RecurrenceMistakes(int regions) {
        this.regions = regions;
    }

    /** The more exact come first, since the first that fits is named. Only a curve's updates depend on the place. */
    static List<Alteration> alterations(int regions, boolean curved, List<Alteration> own) {
        RecurrenceMistakes list = new RecurrenceMistakes(regions);
        list.addOrder();
        if (curved) {
            list.addCurves();
        }
        if (regions > 1) {
            list.addRegions();
        }
        list.all.addAll(own);
        list.addTrusted();
        return List.copyOf(list.all);
    }

    private void addOrder() {
        add(INVERTED_TEST, RIGHT.with(Choice.INVERTED));
        add(SWAPPED_UPDATES, SWAPPED);
        add(INVERTED_TEST, SWAPPED.with(Choice.INVERTED));
        add(REPORTS_LATE, RIGHT.with(Timing.REPORTS_AFTER_UPDATE));
        add(PLOTS_HALFWAY, RIGHT.with(Timing.PLOTS_BEFORE_MOVING_ACROSS));
        add(PLOTS_HALFWAY, RIGHT.with(Timing.PLOTS_BEFORE_MOVING_ALONG));
    }

    private void addCurves() {
        for (int[] by : MISREADINGS) {
            add(
                    STALE_UPDATE,
                    RIGHT.withUpdates((loop, steps, diagonals, diagonal) ->
                            loop.change(steps + by[0], diagonals + (diagonal ? by[1] : 0), diagonal)));
        }
        // An update in the wrong branch reads a coordinate that has not moved there.
        add(
                SWAPPED_UPDATES,
                RIGHT.withUpdates((loop, steps, diagonals, diagonal) -> loop.change(steps, diagonals - 1, !diagonal)));
        add(LOST_HALF, evaluatedOffBy(0, -0.5));
    }

    private void addRegions() {
        all.add(Alteration.of(NO_SWITCH, List.of(RIGHT.with(Exit.NEVER), RIGHT)));
        all.add(Alteration.of(NO_SWITCH, List.of(RIGHT.with(Exit.AT_ONCE), RIGHT)));
        LoopRule anywhere = RIGHT.with(Exit.ANYWHERE);
        all.add(Alteration.of(REGION_SWITCH, List.of(anywhere, RIGHT)).loose());
        LoopRule halfless = RIGHT.withStart(loop -> loop.at(0, -0.5));
        add(LOST_HALF, halfless);
        add(LOST_QUARTER, RIGHT.withStart(loop -> 2 * loop.at(0, 0) - (loop.at(0, 0.5) + loop.at(0, -0.5)) / 2));
        // The test that ends region 1 may have a half in it too.
        all.add(Alteration.of(LOST_HALF, List.of(anywhere, halfless)));
    }

    private void addTrusted() {
        add(INITIAL_DECISION, RIGHT.withStart(Start.AS_REPORTED));
        // Where the updates are constants, these look just like a wrong start, which is the likelier.
        add(UPDATE_BEFORE_TEST, evaluatedOffBy(1, 0));
        add(TEST_BEFORE_UPDATE, evaluatedOffBy(-1, 0));
        add(WRONG_STRAIGHT, RIGHT.withStraight(Update.AS_REPORTED));
        add(WRONG_DIAGONAL, RIGHT.withDiagonal(Update.AS_REPORTED));
        add(WRONG_TEST, RIGHT.with(Choice.AS_DRAWN));
        LoopRule anyUpdates = RIGHT.withUpdates(Update.AS_REPORTED);
        add(WRONG_INCREMENT, anyUpdates);
        if (regions > 1) {
            // Wrong updates also move the switch, in a program that keeps the sides of that test as running sums.
            all.add(Alteration.of(WRONG_INCREMENT, List.of(anyUpdates.with(Exit.ANYWHERE), anyUpdates))
                    .loose());
        }
    }

    private static LoopRule evaluatedOffBy(double along, double across) {
        return RIGHT.withStart(loop -> loop.at(along, across))
                .withUpdates(
                        (loop, steps, diagonals, diagonal) -> loop.change(steps + along, diagonals + across, diagonal));
    }

    private void add(Mistake mistake, LoopRule rule) {
        all.addAll(Alteration.inAnyRegion(mistake, rule, regions));
    }
}
