package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Nearest;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.family.rounding.RoundingMistakes;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The circle for oblong pixels with any mixture of mistakes, scaled along whichever axis the drawing is. */
final class FlawedAspectCircle implements PictureModel.Painter {
    private static final Mistake UNSCALED = Mistake.gap(
            "aspect-ignored",
            "the circle is not scaled at all",
            "Where pixels are tall, a round circle spans more columns than rows.");
    private static final Mistake INVERTED = Mistake.slip(
            "aspect-inverted",
            "the aspect is upside down, or is applied to the wrong axis",
            "Columns times their width must come to as much as rows times their height.");
    private static final Mistake TWICE = Mistake.slip(
            "aspect-twice", "both x and y are scaled", "Change one of them, and leave the other as it is.");
    private static final Mistake WHOLE_ASPECT = Mistake.slip(
            "integer-division",
            "the ratio of the pixel's height and width loses its fraction",
            "A division drops the fraction unless one side of it is a real number.");
    private static final Mistake SCALED_FIRST = Mistake.slip(
            "scaled-before-mirroring",
            "a point is scaled before its x and y are exchanged",
            "The scaled figure has only four mirror images: exchange first, then scale.");
    private static final Mistake ROOT_CUT = RoundingMistakes.CUT.or("the ordinary circle's y loses its fraction");

    static final List<Mistake> MISTAKES =
            MirroredOctant.mistakesWith(UNSCALED, INVERTED, TWICE, WHOLE_ASPECT, SCALED_FIRST, ROOT_CUT);

    private record Scale(double x, double y) {}

    @Override
    public Picture paint(Input input, List<Mistake> mistakes, Picture drawn) {
        Circle circle = Circle.of(input);
        double aspect = AspectCircleShape.aspect(input);
        if (hasZeroAspect(input, mistakes) && hasInfiniteRows(circle, drawn)) {
            return drawn;
        }
        double slack = MirroredOctant.floatError(circle, circle.r() * Math.max(aspect, 1 / aspect));
        List<OctantPoint> octant = SqrtCircleAlgorithm.roots(circle.r(), List.of());
        List<Supplier<Picture>> pictures = new ArrayList<>();
        for (Scale scale : scales(input, mistakes)) {
            pictures.add(() -> new MirroredOctant(circle, mistakes, slack, drawn)
                    .paint(octant, (point, image) -> places(point, image, scale, mistakes)));
        }
        return drawn.isEmpty() ? pictures.get(0).get() : Nearest.picture(drawn, pictures);
    }

    @Override
    public boolean mayEnd(Input input, List<Mistake> mistakes, Ending ending) {
        return hasZeroAspect(input, mistakes) && ending.detail().contains("by zero");
    }

    private static boolean hasZeroAspect(Input input, List<Mistake> mistakes) {
        return mistakes.contains(WHOLE_ASPECT) && AspectCircleShape.aspect(input) < 1;
    }

    /** A y that is divided by 0.0 becomes -1, 0 or an enormous int, depending on how it is rounded. */
    private static boolean hasInfiniteRows(Circle circle, Picture drawn) {
        for (Pixel pixel : drawn.pixels()) {
            long height = Math.abs((long) pixel.y() - circle.cy());
            if (height > 1 && height < Integer.MAX_VALUE / 2) {
                return false;
            }
        }
        return !drawn.isEmpty();
    }

    private static List<Scale> scales(Input input, List<Mistake> mistakes) {
        if (mistakes.contains(UNSCALED)) {
            return List.of(new Scale(1, 1));
        }
        double tall = AspectCircleShape.aspect(input);
        double wide = (double) input.whole(AspectCircleShape.PIXEL_WIDTH) / input.whole(AspectCircleShape.PIXEL_HEIGHT);
        double aspect = mistakes.contains(INVERTED) ? wide : tall;
        double inverse = mistakes.contains(INVERTED) ? tall : wide;
        if (mistakes.contains(TWICE)) {
            return List.of(new Scale(aspect, inverse), new Scale(aspect, aspect));
        }
        if (mistakes.contains(WHOLE_ASPECT)) {
            return List.of(
                    new Scale(Math.floor(aspect), 1),
                    new Scale(1, 1 / Math.max(1, Math.floor(aspect))),
                    new Scale(1, Math.floor(inverse)));
        }
        return List.of(new Scale(aspect, 1), new Scale(1, inverse));
    }

    private static List<RealOffset> places(RealOffset point, int image, Scale scale, List<Mistake> mistakes) {
        List<RealOffset> places = new ArrayList<>();
        for (double root : roots(point.y(), mistakes)) {
            RealOffset plain = new RealOffset(point.x(), root);
            places.add(
                    mistakes.contains(SCALED_FIRST)
                            ? plain.scaled(scale.x(), scale.y()).image(image)
                            : plain.image(image).scaled(scale.x(), scale.y()));
        }
        return places;
    }

    /** The root may be rounded before it is scaled. A program that cuts off the result may cut off the root as well. */
    private static double[] roots(double exact, List<Mistake> mistakes) {
        if (mistakes.contains(ROOT_CUT)) {
            return new double[] {Math.floor(exact)};
        }
        return mistakes.contains(RoundingMistakes.CUT)
                ? new double[] {Math.rint(exact), exact, Math.floor(exact)}
                : new double[] {Math.rint(exact), exact};
    }
}
