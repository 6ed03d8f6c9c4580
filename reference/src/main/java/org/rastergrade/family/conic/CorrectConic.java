package org.rastergrade.family.conic;

import java.util.function.DoubleUnaryOperator;
import org.rastergrade.spi.Plotter;

/**
 * A correct midpoint program.
 *
 * @param regionTest which of the conic's tests ends region 1
 * @param held turns F into the value that the program holds
 */
record CorrectConic(int regionTest, DoubleUnaryOperator held, boolean withTip) {
    void draw(Conic conic, Plotter out) {
        Track.follow(conic, conic.regionTests().get(regionTest), (region, from) -> {
                    double value = held.applyAsDouble(region.value(conic, from));
                    out.decision(value);
                    return region.callsForDiagonal(value);
                })
                .plot(withTip, out);
    }
}
