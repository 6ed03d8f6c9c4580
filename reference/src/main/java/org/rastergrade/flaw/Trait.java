package org.rastergrade.flaw;

import java.util.function.Predicate;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;

/**
 * A kind of input that programs are apt to overlook.
 *
 * @param inputs names the kind in the plural, such as "steep lines"
 */
public record Trait(String id, String inputs, String hint, Predicate<Input> test) {
    Diagnosis seenIn(Observation observation) {
        return new Diagnosis(id, Words.sentence(observation) + " It goes wrong on " + inputs + ". " + hint);
    }
}
