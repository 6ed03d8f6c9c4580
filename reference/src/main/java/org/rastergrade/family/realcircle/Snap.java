package org.rastergrade.family.realcircle;

import java.util.function.Consumer;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Pixel;

/** Ways to turn a real coordinate into a whole one. Only the first is right. */
enum Snap {
    NEAREST(""),
    CAST("You drop the fraction, as a cast or a division of ints does. Round to the nearest pixel instead."),
    FLOOR("Each coordinate is rounded down, where the nearest pixel is wanted."),
    OUTWARD("Each offset is rounded up, where the nearest pixel is wanted."),
    CAST_AFTER_HALF("A cast moves toward zero, so adding 0.5 before it does not round a negative coordinate.");

    final String hint;

    Snap(String hint) {
        this.hint = hint;
    }

    int apply(double value) {
        return switch (this) {
            case NEAREST -> (int) Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
            case CAST -> (int) value;
            case FLOOR -> (int) Math.floor(value);
            case OUTWARD -> (int) Math.copySign(Math.ceil(Math.abs(value)), value);
            case CAST_AFTER_HALF -> (int) (value + 0.5);
        };
    }

    /** Visits each pixel that the point may become when its coordinates are off by up to {@code slack}. */
    void forEachPixel(Circle circle, Offset point, double slack, Consumer<Pixel> visitor) {
        int[] columns = range(point.x(), slack);
        int[] rows = range(point.y(), slack);
        for (int x = columns[0]; x <= columns[1]; x++) {
            for (int y = rows[0]; y <= rows[1]; y++) {
                visitor.accept(circle.pixel(x, y));
            }
        }
    }

    private int[] range(double value, double slack) {
        // A whole coordinate is exact. It is often kept in an int, and then is not rounded at all.
        return value == Math.rint(value)
                ? new int[] {(int) value, apply(value)}
                : new int[] {apply(value - slack), apply(value + slack)};
    }
}
