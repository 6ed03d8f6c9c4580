package org.rastergrade.cli;

import java.util.Iterator;
import org.rastergrade.catalogue.Catalogue;

/** The bundled ids, for shell completion. */
final class ExerciseIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalogue.ids().iterator();
    }
}
