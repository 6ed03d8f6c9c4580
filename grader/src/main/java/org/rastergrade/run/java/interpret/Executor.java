package org.rastergrade.run.java.interpret;

import static org.rastergrade.run.java.interpret.Evaluator.evaluate;
import static org.rastergrade.run.java.interpret.Evaluator.holds;

import java.util.List;
import org.rastergrade.trace.Ending;

/** Executes statements. */
final class Executor {
    private static final Object DONE = Instance.NULL;

    private static final Jump GIVE_UP = new Jump(Jump.Kind.RETURN, "", Instance.NULL);

    private Executor() {}

    static Object execute(Code code, Frame frame) {
        Code[] parts = code.parts;
        return switch (code.form) {
            case DECLARATION -> parts.length > 1 ? declare(code, evaluate(parts[1], frame), frame) : DONE;

            case IF -> branch(parts, frame);
            case LOOP, LOOP_TESTED_LAST -> loop(code, frame);
            case FOR_EACH -> forEach(code, frame);
            case SWITCH -> select(parts, frame);
            case JUMP -> jump(code, frame);
            case TRY -> attempt(code, frame);
            case THROW ->
                throw evaluate(parts[0], frame) instanceof RuntimeException thrown
                        ? thrown
                        : new IllegalStateException();
            case NOTHING -> DONE;
            default -> throw new Halt(Ending.Kind.NOT_RUN);
        };
    }

    static Object block(Code[] statements, Frame frame) {
        for (Code statement : statements) {
            if (evaluate(statement, frame) instanceof Jump jump) {
                return jump;
            }
        }
        return DONE;
    }

    private static Object declare(Code declaration, Object value, Frame frame) {
        Variable variable = declaration.variable();
        frame.slots[variable.slot] = variable.primitive().assign(value);
        return DONE;
    }

    private static Object branch(Code[] parts, Frame frame) {
        if (holds(parts[0], frame)) {
            return evaluate(parts[1], frame);
        }
        return parts.length > 2 ? evaluate(parts[2], frame) : DONE;
    }

    private static Object loop(Code loop, Frame frame) {
        Code[] parts = loop.parts;
        evaluate(parts[0], frame);
        boolean goesOn = loop.form == Form.LOOP_TESTED_LAST || holds(parts[1], frame);
        for (int effects = -1; goesOn; ) {
            if (effects == frame.run.effects) {
                frame.run.stuck = true;
            }
            effects = frame.run.effects;
            if (frame.run.isSpent()) {
                return GIVE_UP;
            }
            if (evaluate(parts[3], frame) instanceof Jump jump && leaves(jump, loop)) {
                return jump.isFor(loop.detail()) ? DONE : jump;
            }
            evaluate(parts[2], frame);
            goesOn = holds(parts[1], frame);
        }
        return DONE;
    }

    private static Object forEach(Code loop, Frame frame) {
        for (Object item : ArrayAccess.items(evaluate(loop.parts[1], frame))) {
            if (frame.run.isSpent()) {
                return GIVE_UP;
            }
            declare(loop.parts[0], item == null ? Instance.NULL : item, frame);
            if (evaluate(loop.parts[2], frame) instanceof Jump jump && leaves(jump, loop)) {
                return jump.isFor(loop.detail()) ? DONE : jump;
            }
        }
        return DONE;
    }

    private static boolean leaves(Jump jump, Code loop) {
        return jump.kind() != Jump.Kind.CONTINUE || !jump.isFor(loop.detail());
    }

    private static Object select(Code[] parts, Frame frame) {
        for (int index = chosenCase(parts, frame); index < parts.length; index++) {
            Code[] labelsAndBody = parts[index].parts;
            if (evaluate(labelsAndBody[labelsAndBody.length - 1], frame) instanceof Jump jump) {
                boolean endsHere = jump.kind() == Jump.Kind.YIELD
                        || (jump.kind() == Jump.Kind.BREAK && jump.label().isEmpty());
                return endsHere ? jump.value() : jump;
            }
        }
        return DONE;
    }

    private static int chosenCase(Code[] parts, Frame frame) {
        Object selector = evaluate(parts[0], frame);
        int fallback = parts.length;
        for (int index = 1; index < parts.length; index++) {
            int labels = parts[index].parts.length - 1;
            for (int label = 0; label < labels; label++) {
                Object value = evaluate(parts[index].parts[label], frame);
                if (value.equals(selector) || (Boolean) Operator.EQUAL_TO.apply(value, selector)) {
                    return index;
                }
            }
            fallback = labels == 0 ? index : fallback;
        }
        return fallback;
    }

    private static Jump jump(Code code, Frame frame) {
        Jump jump = (Jump) code.detail();
        return code.parts.length == 0 ? jump : new Jump(jump.kind(), "", evaluate(code.parts[0], frame));
    }

    private static Object attempt(Code code, Frame frame) {
        try {
            return evaluate(code.parts[0], frame);
        } catch (RuntimeException thrown) {
            List<?> caught = (List<?>) code.detail();
            for (int handler = 0; handler < caught.size(); handler++) {
                if (((Class<?>) caught.get(handler)).isInstance(thrown)) {
                    Code[] parameterAndBody = code.parts[2 + handler].parts;
                    declare(parameterAndBody[0], thrown, frame);
                    return evaluate(parameterAndBody[1], frame);
                }
            }
            throw thrown;
        } finally {
            evaluate(code.parts[1], frame);
        }
    }
}
