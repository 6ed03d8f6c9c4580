package org.rastergrade.sandbox.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.rastergrade.sandbox.interpret.Code;
import org.rastergrade.sandbox.interpret.Form;
import org.rastergrade.sandbox.interpret.Routine;
import org.rastergrade.sandbox.protocol.EditSummary;

/** Every edit of a program, the likeliest first. */
final class EditList {
    /** Up to this rank, a slip may have been made in every place that has the same role. */
    private static final int HABITUAL = 2;

    final List<Edit> edits = new ArrayList<>();
    private final CodeMap map;
    private final Roles roles;
    private final SourceWriter writer;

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
        edits.sort(Comparator.comparingInt(Edit::rank).thenComparing(edit -> edit.kind() == EditSummary.Kind.MOVE));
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
        Map<List<Object>, List<Edit>> groups = new LinkedHashMap<>();
        for (Edit edit : singles) {
            Code anchor = edit.anchor();
            Code parent = map.parent(anchor);
            List<Object> likenesses = new ArrayList<>(List.of(
                    map.statement(anchor),
                    List.of(writer.original(
                            !parent.form.isStatement() && anchor.parts().isEmpty() ? parent : anchor)),
                    List.of(
                            roles.of(anchor),
                            map.shape(anchor),
                            map.shape(parent),
                            map.shape(map.statement(anchor)),
                            parent.parts().indexOf(anchor))));
            if (edit.rank() <= HABITUAL || anchor.form == Form.VARIABLE) {
                likenesses.add(List.of(roles.of(anchor), anchor.form));
            }
            for (Object likeness : likenesses) {
                groups.computeIfAbsent(List.of(edit.label(), likeness), key -> new ArrayList<>())
                        .add(edit);
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        for (List<Edit> twins : groups.values()) {
            Edit together = twins.size() > 1 ? Edit.together(twins) : null;
            if (together != null
                    && hasDistinctTargets(together)
                    && seen.add(List.of(
                            together.label(), twins.stream().map(Edit::anchor).toList()))) {
                edits.add(together);
            }
        }
    }

    private static boolean hasDistinctTargets(Edit edit) {
        Set<Code> targets = new HashSet<>();
        return edit.substitutions().stream().allMatch(each -> targets.add(each.target()));
    }

    List<EditSummary> summaries() {
        Map<Object, Integer> numbers = new HashMap<>();
        Map<Edit, Integer> indexes = new IdentityHashMap<>();
        edits.forEach(edit -> indexes.put(edit, indexes.size()));
        List<EditSummary> summaries = new ArrayList<>();
        for (Edit edit : edits) {
            Code anchor = edit.anchor();
            EditSummary.Role role = roles.of(anchor);
            Set<Integer> sites = new TreeSet<>();
            for (Edit.Substitution each : edit.substitutions()) {
                if (!each.adds()) {
                    sites.add(writer.site(each.target()));
                }
            }
            String change = anchor.form == Form.VARIABLE && edit.label().contains(" to ") ? "variable" : edit.label();
            List<Object> twin = List.of(edit.kind(), change, role, map.shape(map.statement(anchor)), map.shape(anchor));
            summaries.add(new EditSummary(
                    edit.kind(),
                    role,
                    edit.rank(),
                    numbers.computeIfAbsent(map.statement(anchor), key -> numbers.size()),
                    numbers.computeIfAbsent(twin, key -> numbers.size()),
                    List.copyOf(sites),
                    edit.twins().stream().map(indexes::get).toList()));
        }
        return summaries;
    }
}
