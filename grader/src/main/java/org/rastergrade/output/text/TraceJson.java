package org.rastergrade.output.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** A trace as JSON. Each pixel stands once, in the order of drawing. */
public final class TraceJson {
    private TraceJson() {}

    public static String of(Trace trace) {
        Picture picture = trace.picture();
        List<Pixel> pixels = trace.pixels().stream().filter(picture::contains).toList();
        StringBuilder json = new StringBuilder("{\"pixels\": ")
                .append(pixels.stream()
                        .map(pixel -> List.of(pixel.x(), pixel.y()))
                        .toList());
        json.append(", \"decisions\": ")
                .append(Arrays.stream(trace.decisions())
                        .mapToObj(TraceJson::number)
                        .toList());
        if (!trace.vertices().isEmpty()) {
            json.append(", \"vertices\": ")
                    .append(trace.vertices().stream()
                            .map(vertex -> List.of(number(vertex.x()), number(vertex.y())))
                            .toList());
        }
        if (pixels.stream().anyMatch(pixel -> picture.intensity(pixel) != 1)) {
            json.append(", \"intensities\": ")
                    .append(pixels.stream()
                            .map(pixel -> number(picture.intensity(pixel)))
                            .toList());
        }
        if (pixels.stream().anyMatch(pixel -> picture.color(pixel) != 0)) {
            json.append(", \"colors\": ")
                    .append(pixels.stream().map(picture::color).toList());
        }
        return json.append('}').toString();
    }

    /** In full, and whole numbers without a point. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
