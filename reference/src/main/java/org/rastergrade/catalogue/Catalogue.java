package org.rastergrade.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.antialias.AntialiasFamily;
import org.rastergrade.family.bezier.BezierAlgorithm;
import org.rastergrade.family.circle.CircleFamily;
import org.rastergrade.family.clip.ClipFamily;
import org.rastergrade.family.curve.CurveFamily;
import org.rastergrade.family.ellipse.EllipseFamily;
import org.rastergrade.family.line.LineFamily;
import org.rastergrade.family.polygon.PolygonFamily;
import org.rastergrade.family.polyline.PolylineFamily;
import org.rastergrade.family.realcircle.RealCircleFamily;
import org.rastergrade.family.seedfill.SeedFillAlgorithm;
import org.rastergrade.family.styled.StyledLineFamily;
import org.rastergrade.family.text.TextFamily;
import org.rastergrade.family.triangle.TriangleAlgorithm;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.table.TableMistakes;

/** Every algorithm, in the order of a course. Each id is also the name of a bundled exercise. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Algorithm> all() {
        List<Algorithm> all = new ArrayList<>();
        all.addAll(LineFamily.algorithms());
        all.addAll(PolylineFamily.algorithms());
        all.addAll(StyledLineFamily.algorithms());
        all.addAll(RealCircleFamily.algorithms());
        all.addAll(CircleFamily.algorithms());
        all.add(RealCircleFamily.aspectCircle());
        all.addAll(EllipseFamily.algorithms());
        all.addAll(CurveFamily.algorithms());
        all.add(new BezierAlgorithm());
        all.addAll(PolygonFamily.algorithms());
        all.add(new TriangleAlgorithm(false));
        all.addAll(SeedFillAlgorithm.algorithms());
        all.addAll(ClipFamily.algorithms());
        all.addAll(TextFamily.algorithms());
        all.addAll(AntialiasFamily.algorithms());
        return all;
    }

    /** Every mistake that can be proven of any program. One id may stand for several ways of making it. */
    public static List<Mistake> mistakes() {
        Set<Mistake> mistakes = new LinkedHashSet<>();
        all().forEach(algorithm -> mistakes.addAll(algorithm.mistakes()));
        mistakes.addAll(ValueMistakes.ALL);
        mistakes.addAll(SourceMistakes.ALL);
        mistakes.addAll(TableMistakes.ALL);
        return List.copyOf(mistakes);
    }

    public static List<String> ids() {
        return all().stream().map(Algorithm::id).toList();
    }

    public static Optional<Algorithm> find(String id) {
        return all().stream().filter(algorithm -> algorithm.id().equals(id)).findFirst();
    }
}
