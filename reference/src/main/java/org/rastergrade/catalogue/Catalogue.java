package org.rastergrade.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.circle.CircleFamily;
import org.rastergrade.line.LineFamily;

/** Every algorithm, in the order of a course. Each id is also the name of a bundled exercise. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Algorithm> all() {
        List<Algorithm> all = new ArrayList<>();
        all.addAll(LineFamily.algorithms());
        all.addAll(CircleFamily.algorithms());
        return all;
    }

    public static List<String> ids() {
        return all().stream().map(Algorithm::id).toList();
    }

    public static Optional<Algorithm> find(String id) {
        return all().stream().filter(algorithm -> algorithm.id().equals(id)).findFirst();
    }
}
