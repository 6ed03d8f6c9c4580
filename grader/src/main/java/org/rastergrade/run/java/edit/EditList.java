package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Routine;
import org.rastergrade.run.protocol.EditSummary;

/** Every edit of a program, the likeliest first. */
final class EditList {
    /** Up to this rank, a slip may have been made in every place that has the same role. */
    private static final int HABITUAL = 2;

    final List<Edit> edits = new ArrayList<>();
    final CodeMap map;
    private final Roles roles;
    private final SourceWriter writer;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Code, Surroundings> surroundings = new HashMap<>();

    /** Places that are alike in some way have the same number for it. */
    private record Surroundings(
            EditSummary.Role role,
            int statement,
            int pattern,
            List<Integer> likenesses,
            List<Integer> likenessesWithRole) {}

    EditList(List<Routine> routines, SourceWriter writer) {
        this.writer = writer;
        map = new CodeMap(routines);
        roles = new Roles(map);
        Set<List<Code>> typesWidened = new HashSet<>();
        new TypeEdits(map, edit -> {
                    if (typesWidened.add(edit.substitutions().stream()
                                    .map(Edit.Substitution::target)
                                    .toList())
                            || edit.kind() == EditSummary.Kind.REAL_DIVISION) {
                        add(edit);
                    }
                })
                .visitAll();
        int singles = edits.size();
        StepEdits steps = new StepEdits(map, this::add);
        for (Code code : map.all) {
            new OperatorEdits(map, this::add).visit(code);
            new RoundingEdits(this::add).visit(code);
            new ValueEdits(map, this::add).visit(code);
            new VariableEdits(map, this::add).visit(code);
            new StatementEdits(map, this::add).visit(code);
            steps.visit(code);
        }
        addTwins(List.copyOf(edits.subList(singles, edits.size())));
        // Moving a statement often makes up for a wrong term, which is the likelier slip.
        edits.sort((one, other) -> order(one) - order(other));
    }

    private static int order(Edit edit) {
        return 2 * edit.rank() + (edit.kind() == EditSummary.Kind.MOVE ? 1 : 0);
    }

    private void add(Edit edit) {
        for (Edit.Substitution each : edit.substitutions()) {
            if (each.target().span == null) {
                return;
            }
        }
        edits.add(edit);
    }

    /** Places are twins by their statement, their text, their shape in a like statement, or their role. */
    private void addTwins(List<Edit> singles) {
        Map<Long, List<Edit>> groups = new LinkedHashMap<>();
        for (Edit edit : singles) {
            Surroundings around = surroundings(edit.anchor());
            boolean isHabit = edit.rank() <= HABITUAL || edit.anchor().form == Form.VARIABLE;
            int label = numberOf(edit.label());
            for (int likeness : isHabit ? around.likenessesWithRole : around.likenesses) {
                groups.computeIfAbsent(pair(label, likeness), key -> new ArrayList<>(2))
                        .add(edit);
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        for (List<Edit> twins : groups.values()) {
            if (twins.size() > 1 && seen.add(identity(twins))) {
                Edit together = Edit.together(twins);
                if (hasDistinctTargets(together)) {
                    edits.add(together);
                }
            }
        }
    }

    private static List<Object> identity(List<Edit> twins) {
        List<Object> identity = new ArrayList<>(List.of(twins.get(0).label()));
        twins.forEach(twin -> identity.add(twin.anchor()));
        return identity;
    }

    /** A key that is quick to hash. The odd factor keeps pairs apart in the half that a hash folds away. */
    private static long pair(int first, int second) {
        return first * 0x1_0000_9E37L + second;
    }

    /** Thousands of edits share a few hundred anchors, so this is worked out once for each. */
    private Surroundings surroundings(Code anchor) {
        return surroundings.computeIfAbsent(anchor, key -> {
            Code parent = map.parent(anchor);
            EditSummary.Role role = roles.of(anchor);
            int statement = numberOf(map.statement(anchor));
            int pattern = numberOf(List.of(role, map.shape(map.statement(anchor)), map.shape(anchor)));
            int text = numberOf(
                    writer.original(!parent.form.isStatement() && anchor.parts().isEmpty() ? parent : anchor));
            int place =
                    numberOf(List.of(pattern, map.shape(parent), parent.parts().indexOf(anchor)));
            return new Surroundings(
                    role,
                    statement,
                    pattern,
                    List.of(statement, text, place),
                    List.of(statement, text, place, numberOf(List.of(role, anchor.form))));
        });
    }

    private int numberOf(Object likeness) {
        return numbers.computeIfAbsent(likeness, key -> numbers.size());
    }

    private static boolean hasDistinctTargets(Edit edit) {
        Set<Code> targets = new HashSet<>();
        return edit.substitutions().stream().allMatch(each -> targets.add(each.target()));
    }

    List<EditSummary> summaries() {

        IdentityHashMap<Edit, Integer> indexes = new IdentityHashMap<>(edits.size());
        edits.forEach(edit -> indexes.put(edit, indexes.size()));
        List<EditSummary> summaries = new ArrayList<>();
        for (Edit edit : edits) {
            Code anchor = edit.anchor();
            Surroundings around = surroundings(anchor);
            List<Integer> twins = new ArrayList<>(edit.twins().size());
            edit.twins().forEach(twin -> twins.add(indexes.get(twin)));
            String change = anchor.form == Form.VARIABLE && edit.label().contains(" to ") ? "variable" : edit.label();
            summaries.add(new EditSummary(
                    edit.kind(),
                    around.role,
                    edit.rank(),
                    around.statement,
                    numberOf(pair(numberOf(pair(numberOf(edit.kind()), numberOf(change))), -1 - around.pattern)),
                    sites(edit),
                    twins));
        }
        return summaries;
    }

    private List<Integer> sites(Edit edit) {
        List<Integer> sites = new ArrayList<>(1);
        for (Edit.Substitution each : edit.substitutions()) {
            if (!each.adds() && !sites.contains(writer.site(each.target()))) {
                sites.add(writer.site(each.target()));
            }
        }
        Collections.sort(sites);
        return sites;
    }
}
