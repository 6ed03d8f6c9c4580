package org.rastergrade.run.java.edit;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rastergrade.run.java.compile.WorkingCopy;
import org.rastergrade.run.java.interpret.Interpreter;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.trace.Trace;

/** A program with its edits, in the worker. It tries them and reports traces; which are right, it does not know. */
public final class Workbench {
    private final Interpreter interpreter;
    private final SourceWriter writer;
    private final EditList list;

    public Workbench(Interpreter interpreter, List<WorkingCopy> files) {
        this.interpreter = interpreter;
        writer = new SourceWriter(files);
        list = new EditList(interpreter.routines(), writer);
    }

    public List<EditSummary> edits() {
        return list.summaries();
    }

    /** For each call, the trace with the edits that are made, and then with each candidate on top of them. */
    public List<Outcomes> attempt(Request.Attempt request) {
        return with(request.made(), () -> {
            long stopAt = interpreter.stepsUsed() + request.maxSteps();
            List<Outcomes> outcomes = new ArrayList<>();
            for (Call call : request.calls()) {
                outcomes.add(attempt(call, request.candidates(), stopAt));
            }
            return outcomes;
        });
    }

    private Outcomes attempt(Call call, IntBuffer candidates, long stopAt) {
        long stepsBefore = interpreter.stepsUsed();
        Map<Trace, Integer> traces = new LinkedHashMap<>(Map.of(interpreter.run(call), 0));
        boolean[] matters = new boolean[candidates.limit()];
        for (int i = 0; i < matters.length; i++) {
            matters[i] = list.edits.get(candidates.get(i)).couldAffect(interpreter.latestRun());
        }
        int[] chosen = new int[matters.length];
        for (int i = 0; i < chosen.length; i++) {
            Edit edit = list.edits.get(candidates.get(i));
            if ((matters[i] && interpreter.stepsUsed() > stopAt) || !edit.apply()) {
                chosen[i] = Outcomes.UNUSABLE;
                continue;
            }
            chosen[i] = matters[i] ? traces.computeIfAbsent(interpreter.run(call), trace -> traces.size()) : 0;
            edit.undo();
        }
        return new Outcomes(
                List.copyOf(traces.keySet()), IntBuffer.wrap(chosen), interpreter.stepsUsed() - stepsBefore);
    }

    public List<SourceFile> rewrite(List<Integer> made) {
        return with(made, () -> writer.rewrite(interpreter.routines(), interpreter.fieldTypes()));
    }

    private <T> T with(List<Integer> made, Supplier<T> work) {
        made.forEach(edit -> list.edits.get(edit).apply());
        try {
            return work.get();
        } finally {
            made.forEach(edit -> list.edits.get(edit).undo());
        }
    }
}
