package org.rastergrade.family.ellipse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.listing.DdaEllipse;
import org.rastergrade.listing.FlatEllipse;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** An ellipse that is drawn by following its slope. The method drifts outward, and a faithful program drifts with it. */
final class DdaEllipseAlgorithm implements PaintedAlgorithm {
    private record SwitchRow(Ellipse ellipse, long row) {}

    /** Finding it takes a walk along the curve, and it is asked for with every pixel of a drawing. */
    private volatile @Nullable SwitchRow latest;

    @Override
    public String id() {
        return "dda-ellipse";
    }

    @Override
    public Shape shape() {
        return new EllipseShape();
    }

    @Override
    public Object solution() {
        return new DdaEllipse();
    }

    @Override
    public PictureModel model() {
        return FlawedDdaEllipse.MODEL;
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        Ellipse ellipse = Ellipse.of(input);
        WorkedExample example = new WorkedExample().with("rx^2", ellipse.rx2()).with("ry^2", ellipse.ry2());
        if (ellipse.degenerate()) {
            return example;
        }
        double ratio = ellipse.ry2() / ellipse.rx2();
        double x = 0;
        double y = ellipse.ry();
        example.visit(ellipse.cx(), ellipse.cy() + y);
        while (ellipse.ry2() * x < ellipse.rx2() * y) {
            y -= ratio * x / y;
            x++;
            example.visit(ellipse.cx() + x, ellipse.cy() + y);
        }
        for (int row = (int) Math.round(y); row > 0; row--) {
            x += row / (ratio * x);
            example.visit(ellipse.cx() + x, ellipse.cy() + row - 1.0);
        }
        return example;
    }

    @Override
    public Map<String, Object> variants() {
        EllipseRasterizer inFloat = DdaEllipseAlgorithm::drawInFloat;
        return Map.of("in float", inFloat);
    }

    private static void drawInFloat(int cx, int cy, int rx, int ry, Plotter out) {
        if (rx == 0 || ry == 0) {
            FlatEllipse.draw(cx, cy, rx, ry, out);
            return;
        }
        float ratio = (float) (ry * ry) / (rx * rx);
        float x = 0;
        float y = ry;
        Symmetry.plotFour(cx, cy, 0, ry, out);
        while (ratio * x < y) {
            y -= ratio * x / y;
            x++;
            Symmetry.plotFour(cx, cy, Math.round(x), Math.round(y), out);
        }
        for (int row = Math.round(y); row > 0; row--) {
            x += row / (ratio * x);
            Symmetry.plotFour(cx, cy, Math.round(x), row - 1, out);
        }
    }

    /** This method has no product that an int would spoil so soon, and the largest probes cost the most. */
    @Override
    public List<Input> probes() {
        return shape().probes().stream()
                .filter(probe -> !shape().kind(probe).equals("huge"))
                .toList();
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(shape().restrictions());
        all.add(new Restriction.WrongPart(DdaEllipseMistakes.SECOND_REGION, this::inSecondRegion));
        return all;
    }

    private boolean inSecondRegion(Observation seen, Pixel pixel) {
        Ellipse ellipse = Ellipse.of(seen.input());
        return ellipse.rx() > 0 && Math.abs((long) pixel.y() - ellipse.cy()) < switchRow(ellipse);
    }

    private long switchRow(Ellipse ellipse) {
        SwitchRow known = latest;
        if (known == null || !known.ellipse.equals(ellipse)) {
            known = new SwitchRow(ellipse, FlawedDdaEllipse.switchRow(ellipse));
            latest = known;
        }
        return known.row;
    }
}
