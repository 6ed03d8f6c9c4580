package org.rastergrade.family.line;

import java.util.List;
import java.util.Locale;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The named conventions for a line's decision variable. Each is also a correct program that follows it. */
enum LineConvention implements LineRasterizer {
    CLASSIC("classic", "starts at 2dy - dx, and the step is diagonal when it is >= 0"),
    STRICT("classic", "starts at 2dy - dx, and the step is diagonal when it is > 0, so a tie goes straight"),
    IMPLICIT("classic", "starts at dx - 2dy, and the step is diagonal when it is < 0, so a tie goes straight"),
    HALVED("halved", "starts at dy - dx/2, half the classic one"),
    ACCUMULATOR("accumulator", "starts at 0 and has dy or 2dy added before each test"),
    ERROR("error", "starts at dx - dy, and twice its value is compared with dx and -dy"),
    CENTRED("centred", "starts at dx/2 and is compared with dy");

    private final String family;
    private final String description;

    LineConvention(String family, String description) {
        this.family = family;
        this.description = description;
    }

    static LineConvention of(Convention convention) {
        return (LineConvention) convention.solution();
    }

    Convention convention() {
        return new Convention(name().toLowerCase(Locale.ROOT), family, description, this);
    }

    boolean pinsSignAndTies() {
        return this == CLASSIC || this == STRICT || this == IMPLICIT;
    }

    boolean tieIsDiagonal() {
        return this == CLASSIC || this == ACCUMULATOR;
    }

    List<LineForm> forms(boolean pinned) {
        List<LineForm> all = LineForm.family(family);
        return pinned && pinsSignAndTies() ? List.of(all.get(this == IMPLICIT ? 1 : 0)) : all;
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Segment line = new Segment(x0, y0, x1, y1);
        LineForm usual = forms(true).get(0);
        // These two listings treat both axes alike, which turns the sign around on steep lines.
        LineForm form = line.steep() && (this == ERROR || this == CENTRED) ? usual.negated() : usual;
        out.plot(x0, y0);
        int across = 0;
        for (int along = 0; along < line.major(); along++) {
            double p = line.at(along, across);
            out.decision(form.factor() * p + form.offset(line));
            across += p > 0 || (p == 0 && tieIsDiagonal()) ? 1 : 0;
            Pixel pixel = line.pixel(along + 1, across);
            out.plot(pixel.x(), pixel.y());
        }
    }
}
