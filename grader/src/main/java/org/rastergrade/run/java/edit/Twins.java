package org.rastergrade.run.java.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.protocol.EditSummary;

/** Finds the places that are alike, and makes one edit of the same change in all of them. */
final class Twins {
    /** Up to this rank, a slip may have been made in every place that has the same role. */
    private static final int HABITUAL = 2;

    private final CodeMap map;
    private final Roles roles;
    private final SourceWriter writer;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Code, Surroundings> surroundings = new HashMap<>();

    /** Places that are alike in some way have the same number for it. */
    record Surroundings(EditSummary.Role role, int statement, int pattern, int text, int place, int purpose) {}

    /** Edits with one label, in places that are alike in one way. The groups of a label form a chain. */
    private record Group(
            int likeness, List<Edit> edits, @Nullable Group next) {}

    Twins(CodeMap map, SourceWriter writer) {
        this.map = map;
        this.writer = writer;
        roles = new Roles(map);
    }

    /** Places are twins by their statement, their text, their shape in a like statement, or their role. */
    List<Edit> among(List<Edit> singles) {
        Map<String, Group> byLabel = new HashMap<>();
        List<List<Edit>> groups = new ArrayList<>();
        for (Edit edit : singles) {
            Surroundings around = surroundings(edit.anchor());
            Group chain = join(edit, around.statement, byLabel.get(edit.label()), groups);
            chain = join(edit, around.place, join(edit, around.text, chain, groups), groups);
            boolean isHabit = edit.rank() <= HABITUAL || edit.anchor().form == Form.VARIABLE;
            byLabel.put(edit.label(), isHabit ? join(edit, around.purpose, chain, groups) : chain);
        }
        List<Edit> twins = new ArrayList<>();
        for (int index = 0; index < groups.size(); index++) {
            if (groups.get(index).size() > 1 && !repeatsEarlier(groups, index)) {
                Edit together = Edit.together(groups.get(index));
                if (hasDistinctTargets(together)) {
                    twins.add(together);
                }
            }
        }
        return twins;
    }

    private static Group join(Edit edit, int likeness, @Nullable Group chain, List<List<Edit>> groups) {
        for (Group group = chain; group != null; group = group.next) {
            if (group.likeness == likeness) {
                group.edits.add(edit);
                return requireNonNull(chain);
            }
        }
        List<Edit> edits = new ArrayList<>(2);
        edits.add(edit);
        groups.add(edits);
        return new Group(likeness, edits, chain);
    }

    /** Equal groups begin with the same edit, and so stand side by side. */
    private static boolean repeatsEarlier(List<List<Edit>> groups, int index) {
        List<Edit> group = groups.get(index);
        for (int earlier = index - 1; earlier >= 0 && groups.get(earlier).get(0).equals(group.get(0)); earlier--) {
            if (groups.get(earlier).equals(group)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDistinctTargets(Edit edit) {
        List<Edit.Substitution> all = edit.substitutions();
        for (int second = 1; second < all.size(); second++) {
            for (int first = 0; first < second; first++) {
                if (all.get(first).target().equals(all.get(second).target())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Thousands of edits share a few hundred anchors, so this is worked out once for each. */
    Surroundings surroundings(Code anchor) {
        Surroundings known = surroundings.get(anchor);
        if (known == null) {
            Code parent = map.parent(anchor);
            EditSummary.Role role = roles.of(anchor);
            int pattern = numberOf(List.of(role, map.shape(map.statement(anchor)), map.shape(anchor)));
            known = new Surroundings(
                    role,
                    numberOf(map.statement(anchor)),
                    pattern,
                    numberOf(writer.original(
                            !parent.form.isStatement() && anchor.parts().isEmpty() ? parent : anchor)),
                    numberOf(List.of(pattern, map.shape(parent), parent.parts().indexOf(anchor))),
                    numberOf(List.of(role, anchor.form)));
            surroundings.put(anchor, known);
        }
        return known;
    }

    /** The same for like edits of like code. */
    long likeness(Edit edit) {
        boolean isRenaming = edit.anchor().form == Form.VARIABLE && edit.label().contains(" to ");
        long change = numberOf(isRenaming ? "variable" : edit.label());
        return change << 42 | (long) numberOf(edit.kind()) << 21 | surroundings(edit.anchor()).pattern;
    }

    private int numberOf(Object likeness) {
        Integer known = numbers.putIfAbsent(likeness, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }
}
