package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Interpreter;
import org.rastergrade.run.java.interpret.Lookout;
import org.rastergrade.run.java.interpret.Peek;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.trace.Trace;

/**
 * Edits of the same calculations that share a run. Only the leader is made. Each of the others stays with it for as
 * long as it would give the same values, and so has the same trace if it stays to the end. On a small input, a
 * hundred edits of one calculation come to a handful of values.
 */
final class Convoy implements Lookout {
    private final List<Code> calculations;

    /** How many values its members are known to agree on. */
    private final int agreed;

    private final List<Candidate> members = new ArrayList<>();
    private final List<Convoy> departed = new ArrayList<>();
    private int evaluations;

    /** An edit, and its place in a request. */
    record Candidate(int place, Edit edit) {}

    Convoy(List<Code> calculations, int agreed) {
        this.calculations = calculations;
        this.agreed = agreed;
    }

    void add(Candidate candidate) {
        members.add(candidate);
    }

    /** After the run, those that have its trace. */
    List<Candidate> members() {
        return members;
    }

    /** After the run, those that need a run of their own. */
    List<Convoy> departed() {
        return departed;
    }

    Trace run(Interpreter interpreter, Call call) {
        Edit leader = members.get(0).edit;
        leader.apply();
        setLookout(this);
        try {
            return interpreter.run(call);
        } finally {
            setLookout(null);
            leader.undo();
        }
    }

    private void setLookout(@Nullable Lookout lookout) {
        for (int i = 0; i < calculations.size(); i++) {
            calculations.get(i).lookout = lookout;
        }
    }

    @Override
    public void reached(Peek value) {
        if (++evaluations <= agreed || members.size() == 1) {
            return;
        }
        Edit leader = members.get(0).edit;
        Object led = value.get();
        leader.undo();
        Map<Object, Convoy> byValue = new HashMap<>();
        int staying = 1;
        for (int i = 1; i < members.size(); i++) {
            Candidate member = members.get(i);
            member.edit.apply();
            Object own = value.get();
            member.edit.undo();
            if (own.equals(led)) {
                members.set(staying++, member);
            } else {
                departing(own, byValue).add(member);
            }
        }
        members.subList(staying, members.size()).clear();
        leader.apply();
    }

    private Convoy departing(Object value, Map<Object, Convoy> byValue) {
        Convoy convoy = byValue.get(value);
        if (convoy == null) {
            convoy = new Convoy(calculations, evaluations);
            byValue.put(value, convoy);
            departed.add(convoy);
        }
        return convoy;
    }
}
