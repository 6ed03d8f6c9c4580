package org.rastergrade.run.java.interpret;

/** Evaluates an expression that has no effects, in the middle of a run and without the run's noticing. */
public final class Peek {
    private final Code expression;
    private final Frame frame;

    private Peek(Code expression, Frame frame) {
        this.expression = expression;
        this.frame = frame;
    }

    static void offer(Lookout lookout, Code expression, Frame frame) {
        if (!frame.run.peeking) {
            frame.run.peeking = true;
            lookout.reached(new Peek(expression, frame));
            frame.run.peeking = false;
        }
    }

    /** The value, or else the kind of failure. */
    public Object get() {
        Run run = frame.run;
        long stepsLeft = run.stepsLeft;
        int effects = run.effects;
        try {
            return Evaluator.evaluate(expression, frame);
        } catch (Halt halt) {
            return halt.kind;
        } catch (RuntimeException e) {
            return e.getClass();
        } finally {
            run.stepsPeeked += stepsLeft - run.stepsLeft;
            run.stepsLeft = stepsLeft;
            run.effects = effects;
        }
    }
}
