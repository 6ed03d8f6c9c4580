package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares a program's octants with each other. The one that it handles best is its home. A fault that shows at home is
 * general; an octant that behaves unlike home has a fault of its own. That is what lets mixtures be told apart.
 */
final class Octants {
    /** Tie rules may differ between branches, so a faulty program's mirror images need not all be alike. */
    private static final double UNLIKE = 0.4;

    /** A line or two may fit a mistake by chance. */
    static final int TELLING_LINES = 3;

    private final List<List<Sighting>> byOctant = new ArrayList<>();
    private final Set<Sighting> sound = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean[] broken = new boolean[8];
    private final int home;
    private final @Nullable Rounding rounding;

    Octants(List<Sighting> sightings) {
        for (int octant = 0; octant < 8; octant++) {
            byOctant.add(new ArrayList<>());
        }
        for (Sighting sighting : sightings) {
            if (!sighting.line().onBoundary()) {
                byOctant.get(sighting.line().octant()).add(sighting);
            }
            if (sighting.onCourse()) {
                sound.add(sighting);
            }
        }
        // Truncation favours no octant in particular, so it is looked for in the first two before home is chosen.
        Rounding shallow = roundingIn(byOctant.get(0));
        rounding = shallow == null ? roundingIn(byOctant.get(1)) : shallow;
        if (rounding != null) {
            sightings.stream()
                    .filter(each -> !sound(each))
                    .filter(rounding::explains)
                    .forEach(sound::add);
        }
        home = bestOctant();
        for (int octant = 0; octant < 8; octant++) {
            broken[octant] = octant != home && unlikeHome(octant);
        }
    }

    private @Nullable Rounding roundingIn(List<Sighting> octant) {
        for (Rounding candidate : Rounding.values()) {
            if (!octant.stream().allMatch(this::sound) && octant.stream().allMatch(candidate::explains)) {
                return candidate;
            }
        }
        return null;
    }

    private int bestOctant() {
        int best = 0;
        for (int octant = 1; octant < 8; octant++) {
            // Only a clear lead counts: a faulty recurrence is right on a few lines by luck.
            best = merit(octant) > merit(best) + 0.5 ? octant : best;
        }
        return best;
    }

    private double merit(int octant) {
        return comparable(octant).stream()
                .mapToInt(each -> (sound(each) ? 1 : 0) + (each.complete() ? 1 : 0))
                .average()
                .orElse(0);
    }

    private boolean unlikeHome(int octant) {
        List<Sighting> atHome = comparable(home);
        if (atHome.stream().allMatch(this::sound)) {
            // A fault that only some slopes show may have missed home by chance, so the same slope must have been tried
            // there.
            List<Sighting> wrong =
                    comparable(octant).stream().filter(each -> !sound(each)).toList();
            return wrong.size() > UNLIKE * comparable(octant).size()
                    || wrong.stream()
                            .anyMatch(each -> atHome.stream()
                                    .anyMatch(twin ->
                                            twin.line().major() == each.line().major()
                                                    && twin.line().minor()
                                                            == each.line().minor()));
        }
        int compared = 0;
        int unlike = 0;
        for (Sighting sighting : comparable(octant)) {
            for (Sighting twin : atHome) {
                Segment line = twin.line();
                if (Segment.into(octant, line.x0(), line.y0(), line.major(), line.minor())
                        .equals(sighting.line())) {
                    compared++;
                    unlike += sound(sighting) || sighting.mirrors(twin) ? 0 : 1;
                }
            }
        }
        return unlike > UNLIKE * compared;
    }

    /** Negative coordinates are a fault of their own, which must not be taken for one of direction. */
    List<Sighting> comparable(int octant) {
        return byOctant.get(octant).stream().filter(Sighting::nonNegative).toList();
    }

    List<Sighting> in(int octant) {
        return byOctant.get(octant);
    }

    int home() {
        return home;
    }

    boolean broken(int octant) {
        return broken[octant];
    }

    /** Whether some of its lines are not even walked from end to end. */
    boolean lost(int octant) {
        return comparable(octant).stream().anyMatch(each -> !each.complete() && !sound(each));
    }

    /** Whether its course is right, or wrong only by the program's way of rounding. */
    boolean sound(Sighting sighting) {
        return sound.contains(sighting);
    }

    Optional<Rounding> rounding() {
        return Optional.ofNullable(rounding);
    }

    /** The smallest line that shows what is wrong with an octant: one that is not even walked, if there is one. */
    Sighting witness(int octant) {
        List<Sighting> wrong = in(octant).stream().filter(each -> !sound(each)).toList();
        return wrong.stream().filter(each -> !each.complete()).findFirst().orElse(wrong.get(0));
    }
}
