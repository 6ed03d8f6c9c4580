package org.rastergrade.flaw;

import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WrongProgram;

/** One thing that a program may do wrong, alone or with others. Flaws are constants, compared by identity. */
public final class Flaw {
    private final String id;
    private final String description;
    private final String hint;

    /** The arguments are those of a {@link WrongProgram}. */
    public Flaw(String id, String description, String hint) {
        this.id = id;
        this.description = description;
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }

    public WrongProgram in(Object program) {
        return new WrongProgram(id, description, hint, program);
    }

    public Diagnosis seenIn(Observation observation) {
        return new Diagnosis(
                id, Words.sentence(observation) + " That is what happens when " + description + ". " + hint);
    }

    /** The same mistake, made in another way. */
    public Flaw or(String otherDescription) {
        return new Flaw(id, otherDescription, hint);
    }
}
