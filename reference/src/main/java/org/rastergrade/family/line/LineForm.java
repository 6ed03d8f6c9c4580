package org.rastergrade.family.line;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.rastergrade.family.recurrence.Scaling;

/**
 * One way to hold a line's decision variable: {@code factor} times the classic value, plus multiples of the line's two
 * lengths, plus {@code whenOdd} where a halving in integers had to round.
 */
record LineForm(double factor, double ofMinor, double ofMajor, double whenOdd) {
    static final LineForm CLASSIC = new LineForm(1, 0, 0, 0);

    private static final Map<String, List<LineForm>> FAMILIES = families();

    /** Every replay of a short line asks for its scalings. */
    private static final int KEPT_LENGTH = 64;

    private static final Map<Integer, List<Scaling>> SCALINGS = new ConcurrentHashMap<>();

    private static Map<String, List<LineForm>> families() {
        Map<String, List<LineForm>> families = new LinkedHashMap<>();
        families.put("classic", List.of(CLASSIC));
        families.put(
                "halved",
                List.of(new LineForm(0.5, 0, 0, 0.5), new LineForm(0.5, 0, 0, 0), new LineForm(0.5, 0, 0, -0.5)));
        families.put("accumulator", List.of(new LineForm(1, 0, 1, 0), new LineForm(0.5, 0, 0.5, 0)));
        families.put("error", List.of(new LineForm(-0.5, 0, 0.5, 0), new LineForm(-1, 0, 1, 0)));
        families.put("centred", List.of(new LineForm(-0.5, 1, 0, -0.5), new LineForm(-0.5, 1, 0, 0)));
        families.replaceAll(
                (name, forms) -> Stream.concat(forms.stream(), forms.stream().map(LineForm::negated))
                        .toList());
        return families;
    }

    /** The forms that count as one, the usual one first. */
    static List<LineForm> family(String name) {
        return requireNonNull(FAMILIES.get(name));
    }

    /** Every accepted form, as it holds the values of one line. */
    static List<Scaling> scalings(Segment line) {
        return line.major() < KEPT_LENGTH
                ? SCALINGS.computeIfAbsent(line.major() * KEPT_LENGTH + line.minor(), key -> scalingsAnew(line))
                : scalingsAnew(line);
    }

    private static List<Scaling> scalingsAnew(Segment line) {
        Set<Scaling> scalings = new LinkedHashSet<>();
        for (List<LineForm> family : FAMILIES.values()) {
            family.forEach(form -> scalings.add(new Scaling(form.factor, form.offset(line))));
        }
        return List.copyOf(scalings);
    }

    LineForm negated() {
        return new LineForm(-factor, -ofMinor, -ofMajor, -whenOdd);
    }

    double offset(Segment line) {
        return ofMinor * line.minor() + ofMajor * line.major() + whenOdd * (line.major() % 2);
    }
}
