package org.rastergrade.run.java.interpret;

import java.util.ArrayList;
import java.util.List;

/** The code of a method, a constructor, a lambda or a field's initial value. */
public final class Routine {
    public final List<Variable> parameters = new ArrayList<>();
    public Code resultType = Code.of(Form.TYPE);
    public Code body = Code.of(Form.UNSUPPORTED);
    int slots;

    Object run(Frame frame, Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            Variable parameter = parameters.get(i);
            frame.slots[parameter.slot] = parameter.primitive().assign(arguments[i]);
        }
        frame.run.enter();
        try {
            Object result = Evaluator.evaluate(body, frame);
            return resultType.current().type.assign(result instanceof Jump jump ? jump.value() : result);
        } finally {
            frame.run.leave();
        }
    }

    Object call(Object self, Object[] arguments, Run run) {
        return run(new Frame(run, this, self, new Object[slots]), arguments);
    }
}
