package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Routine;
import org.rastergrade.run.protocol.EditSummary;

/** Every edit of a program, the likeliest first. */
final class EditList {
    final List<Edit> edits = new ArrayList<>();
    final CodeMap map;
    private final Twins twins;
    private final SourceWriter writer;

    EditList(List<Routine> routines, SourceWriter writer) {
        this.writer = writer;
        map = new CodeMap(routines);
        twins = new Twins(map, writer);
        addTypeEdits();
        int singles = edits.size();
        Consumer<Edit> found = this::add;
        StepEdits steps = new StepEdits(map, found);
        for (Code code : map.all) {
            new OperatorEdits(map, found).visit(code);
            new RoundingEdits(found).visit(code);
            new ValueEdits(map, found).visit(code);
            new VariableEdits(map, found).visit(code);
            new StatementEdits(map, found).visit(code);
            steps.visit(code);
        }
        edits.addAll(twins.among(edits.subList(singles, edits.size())));
        edits.sort((one, other) -> order(one) - order(other));
        for (int index = 0; index < edits.size(); index++) {
            edits.get(index).index = index;
        }
    }

    private void addTypeEdits() {
        Set<List<Code>> widened = new HashSet<>();
        new TypeEdits(map, edit -> {
                    if (widened.add(edit.substitutions().stream()
                                    .map(Edit.Substitution::target)
                                    .toList())
                            || edit.kind() == EditSummary.Kind.REAL_DIVISION) {
                        add(edit);
                    }
                })
                .visitAll();
    }

    /** Moving a statement often makes up for a wrong term, which is the likelier slip. */
    private static int order(Edit edit) {
        return 2 * edit.rank() + (edit.kind() == EditSummary.Kind.MOVE ? 1 : 0);
    }

    private void add(Edit edit) {
        for (int i = 0; i < edit.substitutions().size(); i++) {
            if (edit.substitutions().get(i).target().span == null) {
                return;
            }
        }
        edits.add(edit);
    }

    List<EditSummary> summaries() {
        List<EditSummary> summaries = new ArrayList<>(edits.size());
        for (Edit edit : edits) {
            Twins.Surroundings around = twins.surroundings(edit.anchor());
            int[] parts = new int[edit.twins().size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = edit.twins().get(i).index;
            }
            summaries.add(new EditSummary(
                    edit.kind(),
                    around.role(),
                    edit.rank(),
                    around.statement(),
                    twins.likeness(edit),
                    sites(edit),
                    parts));
        }
        return summaries;
    }

    private int[] sites(Edit edit) {
        int[] sites = new int[edit.substitutions().size()];
        for (int i = 0; i < sites.length; i++) {
            Edit.Substitution each = edit.substitutions().get(i);
            sites[i] = each.adds() ? 0 : writer.site(each.target());
        }
        return sites;
    }
}
