package org.rastergrade.input.exercise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;

/**
 * The inputs besides its cases on which an instructor's own solution is recorded.
 *
 * @param probes small ones, which students may be shown
 * @param fresh those that a repair has to pass too
 * @param trials those on which {@code validate} looks for what the cases overlook
 */
record FurtherInputs(List<Input> probes, List<Input> fresh, List<Input> trials) {
    private static final int EACH_KIND = 60;
    private static final int TRIALS = 240;
    private static final int CASES_VARIED = 6;
    private static final List<Integer> NUDGES = List.of(1, 2, 7);

    /** Outside the instructor's ranges, a correct program may differ from theirs, so no probe goes there. */
    static FurtherInputs of(Shape shape, CaseList cases) {
        if (!(shape instanceof TaskShape)) {
            return new FurtherInputs(shape.probes(), shape.freshInputs(), List.of());
        }
        Random random = new Random(0x5EED0FF8E5AL);
        List<Input> trials = new ArrayList<>(drawn(cases.ranges(true), TRIALS, Ranges.Pick.EXTREME, random));
        trials.addAll(varied(shape, cases));
        return new FurtherInputs(
                drawn(cases.ranges(false), EACH_KIND, Ranges.Pick.SMALL, random),
                drawn(cases.ranges(true), EACH_KIND, Ranges.Pick.EVENLY, random),
                trials);
    }

    private static List<Input> drawn(List<Ranges> groups, int count, Ranges.Pick pick, Random random) {
        Set<Input> inputs = new LinkedHashSet<>();
        for (int i = 0; i < count && !groups.isEmpty(); i++) {
            inputs.add(groups.get(i % groups.size()).next(random, pick));
        }
        return List.copyOf(inputs);
    }

    /** Cases with one value raised, where no range says how far that value may go. */
    private static List<Input> varied(Shape shape, CaseList cases) {
        List<Input> inputs = cases.entries().stream().map(CaseList.Entry::input).toList();
        List<Input> varied = new ArrayList<>();
        for (Field field : shape.fields()) {
            long values = inputs.stream()
                    .map(input -> Input.of(input.arguments().get(field.position())))
                    .distinct()
                    .count();
            if (values > 1 && !cases.ranges(true).isEmpty()) {
                continue;
            }
            for (Input input : inputs.subList(Math.max(0, inputs.size() - CASES_VARIED), inputs.size())) {
                NUDGES.forEach(by ->
                        varied.add(input.with(field, raised(input.arguments().get(field.position()), by))));
            }
        }
        return varied;
    }

    private static Object raised(Object value, int by) {
        if (value instanceof Integer whole) {
            return whole + by;
        }
        if (value instanceof Double real) {
            return real + by / 4.0;
        }
        if (value instanceof int[] wholes && wholes.length > 0) {
            int[] changed = wholes.clone();
            changed[by % changed.length] += by;
            return changed;
        }
        return value instanceof Boolean flag ? !flag : value;
    }
}
