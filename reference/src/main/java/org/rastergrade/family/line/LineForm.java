package org.rastergrade.family.line;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.recurrence.Scaling;

/**
 * One way to hold a line's decision variable: {@code factor} times the classic value, plus multiples of the line's two
 * lengths, plus {@code whenOdd} where a halving in integers had to round.
 */
record LineForm(double factor, double ofMinor, double ofMajor, double whenOdd) {
    static final LineForm CLASSIC = new LineForm(1, 0, 0, 0);

    private static final Map<String, List<LineForm>> FAMILIES = families();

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

    static List<Scaling<Segment>> scalings(boolean steep) {
        return FAMILIES.values().stream()
                .flatMap(List::stream)
                .map(form -> form.scaling(steep))
                .toList();
    }

    LineForm negated() {
        return new LineForm(-factor, -ofMinor, -ofMajor, -whenOdd);
    }

    double offset(Segment line) {
        return ofMinor * line.minor() + ofMajor * line.major() + whenOdd * (line.major() % 2);
    }

    private Scaling<Segment> scaling(boolean steep) {
        String minor = steep ? "dx" : "dy";
        String major = steep ? "dy" : "dx";
        return new Scaling<>(
                factor,
                this::offset,
                formula(2 * factor + ofMinor, minor, ofMajor - factor, major),
                formula(2 * factor, minor, 0, major),
                formula(2 * factor, minor, -2 * factor, major));
    }

    private static String formula(double a, String first, double b, String second) {
        if (a == 0 || b == 0) {
            return (a + b < 0 ? "-" : "") + term(a + b, a == 0 ? second : first);
        }
        if (a < 0) {
            return formula(b, second, a, first);
        }
        return a == 2 && b == -2 ? "2(" + first + " - " + second + ")" : term(a, first) + " - " + term(b, second);
    }

    private static String term(double coefficient, String name) {
        double size = Math.abs(coefficient);
        return size == 0.5 ? name + "/2" : size == 1 ? name : Words.number(size) + name;
    }
}
