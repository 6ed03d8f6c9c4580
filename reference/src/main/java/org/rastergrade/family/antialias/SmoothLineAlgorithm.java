package org.rastergrade.family.antialias;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.SkippedLines;
import org.rastergrade.proof.Guide;
import org.rastergrade.proof.GuidedModel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** A line in shades of grey. */
interface SmoothLineAlgorithm extends Algorithm {
    int FULL_BYTE = 255;

    Mistake NO_INTENSITY = Mistake.gap(
            "no-intensity",
            "every pixel is plotted fully on",
            "Pass each pixel's intensity as the third argument of plot, and do not round it.");
    Mistake BYTE_SCALE =
            Mistake.slip("intensity-scale", "intensities run from 0 to 255", "The plotter takes them from 0 to 1.");

    @Override
    LineRasterizer solution();

    /** For each part of the algorithm, the mistakes of which it can have one. */
    List<List<Mistake>> parts();

    /** Programs with these mistakes, one for each way in which they can show. */
    List<? extends LineRasterizer> styles(List<Mistake> flaws, Guide guide);

    /** The parts of the figure, such as its ends, that can be wrong by themselves. */
    default List<Restriction> ownRestrictions() {
        return List.of();
    }

    @Override
    default Shape shape() {
        return new LineShape();
    }

    @Override
    default List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(shape().restrictions());
        all.addAll(ownRestrictions());
        return all;
    }

    @Override
    default List<Model> models() {
        List<List<Mistake>> parts = new ArrayList<>(List.of(List.of(BYTE_SCALE)));
        parts.addAll(parts());
        return List.of(new GuidedModel(
                parts, (flaws, guide) -> flaws.contains(BYTE_SCALE) ? inBytes(flaws, guide) : styles(flaws, guide)));
    }

    private List<LineRasterizer> inBytes(List<Mistake> flaws, Guide bytes) {
        // Scaled down, a drawing that is not glaring would be within the tolerance of nothing at all.
        Picture drawn = bytes.drawn();
        if (!drawn.isEmpty() && drawn.pixels().stream().allMatch(pixel -> drawn.intensity(pixel) < FULL_BYTE / 10.0)) {
            return List.of();
        }
        Guide guide = new Guide(Picture.drawnBy(out -> plotScaled(drawn, 1.0 / FULL_BYTE, out)));
        List<LineRasterizer> programs = new ArrayList<>();
        for (LineRasterizer style : styles(flaws, guide)) {
            programs.add((x0, y0, x1, y1, out) -> {
                Picture picture = Picture.drawnBy(canvas -> style.drawLine(x0, y0, x1, y1, canvas));
                // The tolerance grows with the scale.
                plotScaled(guide.within(tolerance(), picture), FULL_BYTE, out);
            });
        }
        return programs;
    }

    static void plotScaled(Picture picture, double factor, Plotter out) {
        for (Pixel pixel : picture.pixels()) {
            out.plot(pixel.x(), pixel.y(), factor * picture.intensity(pixel));
        }
    }

    @Override
    default List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(Algorithm.super.wrongPrograms());
        programs.addAll(SkippedLines.programs(this::skipping));
        programs.add(LineGaps.NEGATIVE_COORDINATES.in(skipping(
                line -> Math.min(Math.min(line.x0(), line.x1()), Math.min(line.y0(), line.y1())) < 0)));
        programs.addAll(wrongEnds());
        return programs;
    }

    /** Programs for the mistakes of {@link #ownRestrictions}. */
    default List<WrongProgram> wrongEnds() {
        return List.of();
    }

    private LineRasterizer skipping(Predicate<Segment> skipped) {
        return (x0, y0, x1, y1, out) -> {
            if (!skipped.test(new Segment(x0, y0, x1, y1))) {
                solution().drawLine(x0, y0, x1, y1, out);
            }
        };
    }
}
