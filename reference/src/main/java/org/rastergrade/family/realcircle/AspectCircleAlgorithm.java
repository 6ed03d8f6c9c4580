package org.rastergrade.family.realcircle;

import java.util.Map;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.listing.AspectCircle;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.proof.PaintedAlgorithm;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.spi.AspectCircleRasterizer;

/** An ordinary circle with x multiplied by the aspect or y divided by it, before or after its points are rounded. */
record AspectCircleAlgorithm() implements PaintedAlgorithm {
    private static final PictureModel MODEL = new PictureModel(FlawedAspectCircle.MISTAKES, new FlawedAspectCircle());

    @Override
    public String id() {
        return "aspect-circle";
    }

    @Override
    public Shape shape() {
        return new AspectCircleShape();
    }

    @Override
    public Object solution() {
        return new AspectCircle();
    }

    @Override
    public PictureModel model() {
        return MODEL;
    }

    @Override
    public Map<String, Object> variants() {
        AspectCircleRasterizer divided = (cx, cy, r, pixelWidth, pixelHeight, out) -> {
            double aspect = (double) pixelHeight / pixelWidth;
            for (int x = 0; x <= OctantPoint.lastColumn(r); x++) {
                double y = Math.sqrt(r * r - x * x);
                Symmetry.plotFour(cx, cy, x, (int) Math.round(y / aspect), out);
                Symmetry.plotFour(cx, cy, (int) Math.round(y), (int) Math.round(x / aspect), out);
            }
        };
        return Map.of("dividing y before it is rounded", divided);
    }
}
