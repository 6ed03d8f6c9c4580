package org.rastergrade.run.java.edit;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rastergrade.run.java.compile.WorkingCopy;
import org.rastergrade.run.java.interpret.Code;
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
    private final Calculations calculations;

    public Workbench(Interpreter interpreter, List<WorkingCopy> files) {
        this.interpreter = interpreter;
        writer = new SourceWriter(files);
        list = new EditList(interpreter.routines(), writer);
        calculations = new Calculations(list.map);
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
        int[] chosen = new int[candidates.limit()];
        Deque<Convoy> waiting = convoys(candidates, chosen);
        while (!waiting.isEmpty()) {
            Convoy convoy = waiting.removeFirst();
            int index = Outcomes.UNUSABLE;
            if (interpreter.stepsUsed() <= stopAt) {
                Integer known = traces.putIfAbsent(convoy.run(interpreter, call), traces.size());
                index = known == null ? traces.size() - 1 : known;
            }
            for (Convoy.Candidate member : convoy.members()) {
                chosen[member.place()] = index;
            }
            waiting.addAll(convoy.departed());
        }
        return new Outcomes(
                List.copyOf(traces.keySet()), IntBuffer.wrap(chosen), interpreter.stepsUsed() - stepsBefore);
    }

    /** Those of the candidates that could change the latest run. The ones that clash with a made edit are marked. */
    private Deque<Convoy> convoys(IntBuffer candidates, int[] chosen) {
        Deque<Convoy> convoys = new ArrayDeque<>();
        IdentityHashMap<List<Code>, Convoy> shared = new IdentityHashMap<>();
        for (int place = 0; place < chosen.length; place++) {
            Edit edit = list.edits.get(candidates.get(place));
            if (!edit.fits()) {
                chosen[place] = Outcomes.UNUSABLE;
            } else if (edit.couldAffect(interpreter.latestRun())) {
                List<Code> own = calculations.changedBy(edit);
                Convoy convoy = shared.get(own);
                if (convoy == null) {
                    convoy = new Convoy(own, 0);
                    convoys.add(convoy);
                    if (calculations.areIntact(own)) {
                        shared.put(own, convoy);
                    }
                }
                convoy.add(new Convoy.Candidate(place, edit));
            }
        }
        return convoys;
    }

    public List<SourceFile> rewrite(List<Integer> made) {
        return with(made, () -> writer.rewrite(interpreter.routines(), interpreter.fieldTypes()));
    }

    private <T> T with(List<Integer> made, Supplier<T> work) {
        made.stream().map(list.edits::get).filter(Edit::fits).forEach(Edit::apply);
        try {
            return work.get();
        } finally {
            made.forEach(edit -> list.edits.get(edit).undo());
        }
    }
}
