package org.rastergrade.run.java.interpret;

import org.rastergrade.trace.Ending;

/** The binary operators. They go by the types of their values, which an edit may have changed. */
public enum Operator {
    MULTIPLY("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    PLUS("+", 11),
    MINUS("-", 11),
    LEFT_SHIFT("<<", 10),
    RIGHT_SHIFT(">>", 10),
    UNSIGNED_RIGHT_SHIFT(">>>", 10),
    LESS_THAN("<", 9),
    LESS_THAN_EQUAL("<=", 9),
    GREATER_THAN(">", 9),
    GREATER_THAN_EQUAL(">=", 9),
    EQUAL_TO("==", 8),
    NOT_EQUAL_TO("!=", 8),
    AND("&", 7),
    XOR("^", 6),
    OR("|", 5),
    CONDITIONAL_AND("&&", 4),
    CONDITIONAL_OR("||", 3);

    public final String symbol;
    public final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public boolean compares() {
        return precedence == LESS_THAN.precedence || precedence == EQUAL_TO.precedence;
    }

    Object apply(Object left, Object right) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return onInts(a, b);
        }
        if (left instanceof Boolean a && right instanceof Boolean b) {
            return onTruths(a, b);
        }
        if (!isNumeric(left) || !isNumeric(right)) {
            return onObjects(left, right);
        }
        Primitive type = Primitive.promoted(left).wider(Primitive.promoted(right));
        Number a = Primitive.number(left);
        Number b = Primitive.number(right);
        if (type == Primitive.DOUBLE) {
            return onReals(a.doubleValue(), b.doubleValue());
        }
        if (type == Primitive.FLOAT) {
            Object result = onReals(a.floatValue(), b.floatValue());
            return compares() ? result : type.cast(result);
        }
        return onWholes(a.longValue(), b.longValue(), type == Primitive.INT);
    }

    Object onInts(int a, int b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case MULTIPLY -> a * b;
            case LESS_THAN -> (Object) (a < b);
            case LESS_THAN_EQUAL -> (Object) (a <= b);
            case GREATER_THAN -> (Object) (a > b);
            case GREATER_THAN_EQUAL -> (Object) (a >= b);
            default -> onWholes(a, b, true);
        };
    }

    private static boolean isNumeric(Object value) {
        return value instanceof Number || value instanceof Character;
    }

    @SuppressWarnings("ReferenceEquality") // It is the student's ==.
    private Object onObjects(Object left, Object right) {
        return this == PLUS ? String.valueOf(left) + right : (Object) ((left == right) == (this == EQUAL_TO));
    }

    private boolean onTruths(boolean a, boolean b) {
        return switch (this) {
            case AND -> a && b;
            case OR -> a || b;
            case EQUAL_TO -> a == b;
            default -> a != b;
        };
    }

    private Object onWholes(long a, long b, boolean narrow) {
        if (compares()) {
            return holds(a < b, a == b, a > b);
        }
        long distance = b & (narrow ? 31 : 63);
        long result = switch (this) {
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case LEFT_SHIFT -> a << distance;
            case RIGHT_SHIFT -> a >> distance;
            case UNSIGNED_RIGHT_SHIFT -> (narrow ? a & 0xFFFFFFFFL : a) >>> distance;
            case AND -> a & b;
            case XOR -> a ^ b;
            default -> a | b;
        };
        return narrow ? (Object) (int) result : (Object) result;
    }

    private Object onReals(double a, double b) {
        if (compares()) {
            return holds(a < b, a == b, a > b);
        }
        return switch (this) {
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            default -> throw new Halt(Ending.Kind.NOT_RUN);
        };
    }

    private boolean holds(boolean less, boolean equal, boolean greater) {
        return switch (this) {
            case LESS_THAN -> less;
            case LESS_THAN_EQUAL -> less || equal;
            case GREATER_THAN -> greater;
            case GREATER_THAN_EQUAL -> greater || equal;
            case EQUAL_TO -> equal;
            default -> !equal;
        };
    }
}
