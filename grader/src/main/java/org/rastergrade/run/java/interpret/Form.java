package org.rastergrade.run.java.interpret;

/** What a {@link Code} is. Each comment gives its parts, and then its detail. */
public enum Form {
    /** No parts; the value. */
    CONSTANT,
    /** The object, if one is named; the {@link Variable}. */
    VARIABLE,
    /** The array and the index. */
    ELEMENT,
    /** The array. */
    LENGTH,
    THIS,
    /** What is inside. */
    BRACKETS,
    NEGATION,
    NOT,
    /** Both operands; the {@link Operator}. */
    BINARY,
    /** The test and both values. */
    CONDITIONAL,
    /** The type and the value. */
    CAST,
    /** The target and the value; the operator, if it is compound. */
    ASSIGNMENT,
    /** The target; plus or minus. */
    PREFIX_STEP,
    POSTFIX_STEP,
    /** The receiver and the arguments; the {@link Callee}. */
    CALL,
    /** The lengths; the class of the array. */
    NEW_ARRAY,
    /** The elements; the class of the array. */
    LISTED_ARRAY,
    /** The body; the {@link Routine}. */
    LAMBDA,
    /** The name of a type, where an edit can replace it. */
    TYPE,
    /** The statements. */
    BLOCK,
    /** The type and any initial value; the variable. */
    DECLARATION,
    /** The expression. */
    EXPRESSION_STATEMENT,
    /** The test and one or two branches. */
    IF,
    /** The start, the test, the step and the body, of which {@code while} has only two; the label. */
    LOOP,
    /** The same for {@code do}. */
    LOOP_TESTED_LAST,
    /** The declaration, the items and the body; the label. */
    FOR_EACH,
    /** The selector and the cases. */
    SWITCH,
    /** The labels and the body. */
    CASE,
    /** Any value; the {@link Jump}. */
    JUMP,
    /** The body, the final block and the handlers; the class that each handler catches. */
    TRY,
    THROW,
    NOTHING,
    /** One part, which runs as it was written though it has a substitute. With it an edit can wrap or move code. */
    AS_WRITTEN,
    /** What the interpreter cannot run. It ends a call only if it is reached. */
    UNSUPPORTED;

    public boolean isStatement() {
        return compareTo(BLOCK) >= 0 && compareTo(NOTHING) <= 0;
    }
}
