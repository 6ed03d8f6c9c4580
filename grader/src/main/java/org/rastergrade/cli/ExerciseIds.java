package org.rastergrade.cli;

import java.util.Iterator;
import org.rastergrade.input.exercise.Bundled;

/** The bundled ids, for shell completion. */
final class ExerciseIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Bundled.ids().iterator();
    }
}
