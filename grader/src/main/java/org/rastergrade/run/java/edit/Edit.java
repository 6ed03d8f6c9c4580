package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.protocol.EditSummary;

/** One change, made of substitutes for some pieces of code. */
final class Edit {
    private final EditSummary.Kind kind;
    private final int rank;
    private final Code anchor;
    private final String label;
    private final List<Substitution> substitutions;
    private final List<Edit> twins;

    /** Its place among all edits of the program. */
    int index;

    /** Those that it changes, once {@link Calculations} has been asked. */
    @Nullable
    List<Code> calculations;

    /** {@code adds} says that the target stays as it is, and gets a statement beside it. */
    record Substitution(Code target, Code replacement, boolean adds) {
        Substitution(Code target, Code replacement) {
            this(target, replacement, false);
        }
    }

    Edit(EditSummary.Kind kind, int rank, Code anchor, String label, List<Substitution> substitutions) {
        this(kind, rank, anchor, label, substitutions, List.of());
    }

    private Edit(
            EditSummary.Kind kind,
            int rank,
            Code anchor,
            String label,
            List<Substitution> substitutions,
            List<Edit> twins) {
        this.kind = kind;
        this.rank = rank;
        this.anchor = anchor;
        this.label = label;
        this.substitutions = substitutions;
        this.twins = twins;
    }

    static Edit of(EditSummary.Kind kind, int rank, Code target, String label, Code replacement) {
        return new Edit(kind, rank, target, label, List.of(new Substitution(target, replacement)));
    }

    /** The same change at several places. */
    static Edit together(List<Edit> twins) {
        List<Substitution> all = new ArrayList<>(twins.size());
        for (Edit twin : twins) {
            all.addAll(twin.substitutions);
        }
        Edit first = twins.get(0);
        return new Edit(first.kind, first.rank + 1, first.anchor, first.label, all, twins);
    }

    EditSummary.Kind kind() {
        return kind;
    }

    int rank() {
        return rank;
    }

    /** The code that it is about. */
    Code anchor() {
        return anchor;
    }

    /** Says what is changed, and is shared by the same change in other places. */
    String label() {
        return label;
    }

    List<Substitution> substitutions() {
        return substitutions;
    }

    /** The edits of one place each that it is made of, or none. */
    List<Edit> twins() {
        return twins;
    }

    /** False if another edit has replaced some of the same code. */
    boolean fits() {
        for (int i = 0; i < substitutions.size(); i++) {
            if (substitutions.get(i).target.substitute != null) {
                return false;
            }
        }
        return true;
    }

    void apply() {
        for (int i = 0; i < substitutions.size(); i++) {
            Substitution each = substitutions.get(i);
            each.target.substitute = each.replacement;
        }
    }

    void undo() {
        for (int i = 0; i < substitutions.size(); i++) {
            substitutions.get(i).target.substitute = null;
        }
    }

    boolean couldAffect(int run) {
        for (int i = 0; i < substitutions.size(); i++) {
            Code target = substitutions.get(i).target;
            if (target.reachedIn == run || target.form == Form.TYPE) {
                return true;
            }
        }
        return false;
    }
}
