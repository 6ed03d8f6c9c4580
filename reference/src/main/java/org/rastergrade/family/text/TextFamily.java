package org.rastergrade.family.text;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;

/** The algorithms that draw text. */
public final class TextFamily {
    private TextFamily() {}

    public static List<Algorithm> algorithms() {
        return List.of(new BitmapTextAlgorithm());
    }
}
