package org.rastergrade.run.java.interpret;

import java.lang.reflect.Array;
import org.rastergrade.trace.Ending;

/** Evaluates expressions. Statements give a {@link Jump}, or anything else when they run to their end. */
final class Evaluator {
    private Evaluator() {}

    static Object evaluate(Code code, Frame frame) {
        code.reachedIn = frame.run.number;
        if (code.lookout != null) {
            Peek.offer(code.lookout, code, frame);
        }
        Code current = code.substitute == null ? code : code.substitute;
        return asWritten(current, frame);
    }

    /** Most code is a local variable, a constant or an operator, and workers run without the optimising compiler. */
    private static Object asWritten(Code code, Frame frame) {
        frame.run.stepsLeft--;
        Form form = code.form;
        if (form == Form.VARIABLE) {
            Variable variable = (Variable) code.detail;
            Object value =
                    variable != null && frame.routine.equals(variable.routine) ? frame.slots[variable.slot] : null;
            return value != null ? value : read(code, frame);
        }
        if (form == Form.CONSTANT) {
            return code.detail();
        }
        return form == Form.BINARY ? binary(code, frame) : byForm(code, frame);
    }

    private static Object byForm(Code code, Frame frame) {
        Code[] parts = code.parts;
        return switch (code.form) {
            case ELEMENT -> ArrayAccess.get(evaluate(parts[0], frame), whole(parts[1], frame));
            case LENGTH -> Array.getLength(evaluate(parts[0], frame));
            case THIS -> frame.self;
            case BRACKETS, EXPRESSION_STATEMENT -> evaluate(parts[0], frame);
            case BLOCK -> Executor.block(parts, frame);
            case NEGATION -> Operator.MULTIPLY.apply(-1, evaluate(parts[0], frame));
            case NOT -> !holds(parts[0], frame);
            case CONDITIONAL -> widened(evaluate(parts[holds(parts[0], frame) ? 1 : 2], frame), code.type);
            case CAST -> parts[0].current().type.cast(evaluate(parts[1], frame));
            case ASSIGNMENT, PREFIX_STEP, POSTFIX_STEP -> assign(code, frame);
            case CALL -> ((Invocable) code.detail()).invoke(evaluate(parts[0], frame), values(parts, 1, frame), frame);
            case NEW_ARRAY -> newArray(code, frame);
            case LISTED_ARRAY -> listedArray(code, frame);
            case LAMBDA -> closure((Routine) code.detail(), frame.copy());
            case AS_WRITTEN -> asWritten(parts[0], frame);
            default -> Executor.execute(code, frame);
        };
    }

    static boolean holds(Code test, Frame frame) {
        return (Boolean) evaluate(test, frame);
    }

    private static int whole(Code code, Frame frame) {
        return (Integer) Primitive.INT.assign(evaluate(code, frame));
    }

    private static Object widened(Object value, Primitive type) {
        return type.compareTo(Primitive.INT) >= 0
                ? type.wider(Primitive.promoted(value)).cast(value)
                : value;
    }

    private static Object[] values(Code[] parts, int from, Frame frame) {
        frame.run.effects++;
        Object[] values = new Object[parts.length - from];
        for (int i = 0; i < values.length; i++) {
            values[i] = evaluate(parts[from + i], frame);
        }
        return values;
    }

    private static Closure closure(Routine lambda, Frame captured) {
        return arguments -> lambda.run(captured.copy(), arguments);
    }

    private static Object binary(Code code, Frame frame) {
        Code left = code.parts[0];
        Code right = code.parts[1];
        Operator operator = code.operator();
        if (operator == Operator.CONDITIONAL_AND) {
            return holds(left, frame) && holds(right, frame);
        }
        if (operator == Operator.CONDITIONAL_OR) {
            return holds(left, frame) || holds(right, frame);
        }
        return apply(operator, evaluate(left, frame), evaluate(right, frame), frame);
    }

    private static Object apply(Operator operator, Object left, Object right, Frame frame) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return operator.onInts(a, b);
        }
        Object result = operator.apply(left, right);
        if (result instanceof String text) {
            frame.run.charge(text.length() / Long.BYTES);
        }
        return result;
    }

    private static Object read(Code name, Frame frame) {
        Variable variable = name.variable();
        if (variable.routine == null) {
            return holder(name, frame).get(variable);
        }
        Object value = frame.holding(variable).slots[variable.slot];
        if (value == null) {
            throw new Halt(Ending.Kind.NOT_RUN);
        }
        return value;
    }

    private static Instance holder(Code field, Frame frame) {
        if (field.variable().isStatic) {
            return frame.run.statics;
        }
        return field.parts.length == 0
                ? frame.selfWith(field.variable().element)
                : (Instance) evaluate(field.parts[0], frame);
    }

    private static Object assign(Code code, Frame frame) {
        frame.run.effects++;
        code.parts[0].reachedIn = frame.run.number;
        Code target = code.parts[0].current().withoutBrackets();
        boolean reads = code.hasOperator();
        Object old;
        Object value;
        if (target.form == Form.ELEMENT) {
            Object array = evaluate(target.parts[0], frame);
            int index = whole(target.parts[1], frame);
            old = ArrayAccess.get(array, index);
            value = newValue(code, old, ArrayAccess.elementType(array), frame);
            ArrayAccess.set(array, index, value);
        } else if (target.form == Form.CALL) {
            Object owner = evaluate(target.parts[0], frame);
            LibraryField field = (LibraryField) target.detail();
            old = field.get(owner);
            value = newValue(code, old, target.type, frame);
            field.set(owner, value);
        } else if (target.variable().routine == null) {
            Instance holder = holder(target, frame);
            old = reads ? holder.get(target.variable()) : Instance.NULL;
            value = newValue(code, old, target.variable().primitive(), frame);
            holder.set(target.variable(), value);
        } else {
            old = reads ? read(target, frame) : Instance.NULL;
            value = newValue(code, old, target.variable().primitive(), frame);
            frame.slots[target.variable().slot] = value;
        }
        return code.form == Form.POSTFIX_STEP ? old : value;
    }

    private static Object newValue(Code assignment, Object old, Primitive type, Frame frame) {
        Object operand = assignment.form == Form.ASSIGNMENT ? evaluate(assignment.parts[1], frame) : (Object) 1;
        return assignment.hasOperator()
                ? type.cast(apply(assignment.operator(), old, operand, frame))
                : type.assign(operand);
    }

    private static Object newArray(Code code, Frame frame) {
        int[] lengths = new int[code.parts.length];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = whole(code.parts[i], frame);
        }
        return ArrayAccess.create((Class<?>) code.detail(), lengths, frame.run);
    }

    private static Object listedArray(Code code, Frame frame) {
        Object array = ArrayAccess.create((Class<?>) code.detail(), new int[] {code.parts.length}, frame.run);
        Primitive type = ArrayAccess.elementType(array);
        for (int i = 0; i < code.parts.length; i++) {
            ArrayAccess.set(array, i, type.assign(evaluate(code.parts[i], frame)));
        }
        return array;
    }
}
