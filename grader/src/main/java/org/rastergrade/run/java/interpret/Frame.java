package org.rastergrade.run.java.interpret;

import javax.lang.model.element.Element;
import org.rastergrade.trace.Ending;

/** The variables of one call of a routine. */
final class Frame {
    final Run run;
    final Routine routine;
    final Object self;

    /** Null where nothing has been assigned. */
    final Object[] slots;

    Frame(Run run, Routine routine, Object self, Object[] slots) {
        this.run = run;
        this.routine = routine;
        this.self = self;
        this.slots = slots;
    }

    Frame copy() {
        return new Frame(run, routine, self, slots.clone());
    }

    /** This frame, or the one from which a local class has captured the variable. */
    Frame holding(Variable local) {
        return routine.equals(local.routine) ? this : outer().holding(local);
    }

    /** The innermost {@code this} that has the member. */
    Instance selfWith(Element member) {
        return self instanceof Instance instance && instance.has(member) ? instance : outer().selfWith(member);
    }

    private Frame outer() {
        if (self instanceof Instance instance && instance.origin != null) {
            return instance.origin;
        }
        throw new Halt(Ending.Kind.NOT_RUN);
    }
}
