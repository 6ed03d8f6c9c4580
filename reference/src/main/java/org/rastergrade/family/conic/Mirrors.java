package org.rastergrade.family.conic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The mistakes in putting an arc on the screen. A pixel off by one proves none of them, as rounding may be to blame. */
record Mirrors(ConicShape shape) {
    /** Compares moved curves with the same curves around (0,0). */
    Optional<Diagnosis> origin(Evidence evidence) {
        Map<Conic, Observation> unmoved = new HashMap<>();
        evidence.matching(each ->
                        each.returned() && conic(each).equals(conic(each).unmoved()))
                .forEach(each -> unmoved.put(conic(each), each));
        return evidence.first(each -> {
                    Observation twin = unmoved.get(conic(each).unmoved());
                    return !each.passed() && conic(each).ordinary() && twin != null && !sameButMoved(twin, each);
                })
                .map(each -> new Diagnosis(
                        "center-ignored",
                        Words.sentence(each)
                                + " It should be what you draw around (0,0), shifted. Work relative to the "
                                + shape.wording().origin() + ", and add its x and y only as you plot."));
    }

    private boolean sameButMoved(Observation unmoved, Observation moved) {
        Pixel by = conic(moved).origin();
        return Arrays.equals(unmoved.trace().decisions(), moved.trace().decisions())
                && unmoved.drawn().pixels().stream()
                        .allMatch(pixel -> near(moved.drawn(), pixel.x() + by.x(), pixel.y() + by.y()))
                && moved.drawn().pixels().stream()
                        .allMatch(pixel -> near(unmoved.drawn(), pixel.x() - by.x(), pixel.y() - by.y()));
    }

    Optional<Diagnosis> images(List<Observation> studied) {
        for (Observation each : studied) {
            Conic conic = conic(each);
            for (Pixel pixel :
                    each.returned() && !each.pixelsRight() ? each.drawn().pixels() : List.<Pixel>of()) {
                Pixel point = conic.fold(pixel);
                List<Pixel> images = conic.images(point);
                List<Pixel> absent = images.stream()
                        .filter(image -> !near(each.drawn(), image.x(), image.y()))
                        .toList();
                if (point.x() > 0 && point.y() > 0 && !absent.isEmpty()) {
                    return Optional.of(new Diagnosis(
                            "missing-octants",
                            "On " + conic + " you draw " + pixel + " but not its mirror "
                                    + (absent.size() == 1 ? "image " : "images ") + Words.pixels(absent)
                                    + ". Each point needs all " + images.size() + " of its images, in both regions."));
                }
            }
        }
        return Optional.empty();
    }

    /** A picture that is as wide as it should be high, and as high as it should be wide. */
    Optional<Diagnosis> axes(List<Observation> studied) {
        List<Observation> oblong = studied.stream()
                .filter(each ->
                        Math.abs(reach(each, each.expected(), Pixel::x) - reach(each, each.expected(), Pixel::y)) > 2)
                .toList();
        boolean turned = oblong.stream()
                .allMatch(each -> Math.abs(reach(each, each.drawn(), Pixel::x) - reach(each, each.expected(), Pixel::y))
                                <= 1
                        && Math.abs(reach(each, each.drawn(), Pixel::y) - reach(each, each.expected(), Pixel::x)) <= 1);
        return oblong.stream()
                .filter(each -> turned)
                .findFirst()
                .map(each -> new Diagnosis(
                        "axes-swapped",
                        "On " + each.where() + " your curve reaches " + reach(each, each.drawn(), Pixel::x)
                                + " to the side and " + reach(each, each.drawn(), Pixel::y)
                                + " up. It lies on its side: check what belongs to x and what to y."));
    }

    private int reach(Observation observation, Picture picture, ToIntFunction<Pixel> axis) {
        return conic(observation).fold(picture).stream().mapToInt(axis).max().orElse(0);
    }

    private static boolean near(Picture picture, int x, int y) {
        return IntStream.range(0, 9).anyMatch(cell -> picture.contains(x + cell % 3 - 1, y + cell / 3 - 1));
    }

    private Conic conic(Observation observation) {
        return shape.conic(observation.input());
    }
}
