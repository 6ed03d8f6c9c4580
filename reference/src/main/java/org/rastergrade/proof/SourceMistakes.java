package org.rastergrade.proof;

import static org.rastergrade.algorithm.MistakeSize.COMPILE;

import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** The mistakes that are proven by changing a program's source, whatever its algorithm is. */
public final class SourceMistakes {
    public static final Mistake INITIAL_DECISION = Mistake.slip(
            "initial-decision",
            "the decision variable starts at a wrong value",
            "Work the first value out by hand, and compare.");
    public static final Mistake WRONG_INCREMENT = Mistake.slip(
            "wrong-increment",
            "the decision variable is updated wrongly",
            "Work two steps out by hand, and compare each change.");
    public static final Mistake WRONG_STEP = WRONG_INCREMENT.or("a real number moves by a wrong amount at each step");
    public static final Mistake BRANCHES_SWAPPED = Mistake.slip(
            "branches-swapped",
            "the test of the decision variable is the wrong way round",
            "Ask which pixel each sign stands for.");
    public static final Mistake TIE_RULE = Mistake.edge(
            "tie-rule",
            "a tie in the test of the decision variable goes the wrong way",
            "Follow a step where both sides of the test are equal.");
    public static final Mistake WRONG_REPORT = Mistake.slip(
            "wrong-decisions",
            "out.decision is given a wrong value",
            "Report the decision value just before you test it.");
    public static final Mistake UPDATE_ORDER = Mistake.slip(
            "update-order",
            "a statement stands in the wrong place",
            "Ask which values it needs: those before the step, or those after.");
    public static final Mistake TRUNCATION = Mistake.slip(
            "truncation",
            "a real number is made whole in the wrong way",
            "A cast cuts towards zero, which is neither rounding nor rounding down.");
    public static final Mistake INTEGER_DIVISION = Mistake.slip(
            "integer-division",
            "a division of whole numbers loses its fraction",
            "In Java, 1 / 2 is 0, whatever the result is stored in.");
    public static final Mistake OVERFLOW = Mistake.edge(
            "overflow",
            "a product grows too large for an int",
            "An int ends near two billion, and then wraps round without a word.");
    public static final Mistake LOW_PRECISION = Mistake.edge(
            "low-precision", "a float is too coarse for the values that it holds", "A float keeps about seven digits.");
    public static final Mistake NEVER_ENDS = Mistake.slip(
            "never-ends",
            "a loop or a recursion does not reach its end",
            "Every round must move towards the end, and must not step past it.");
    public static final Mistake LOOP_BOUND = Mistake.slip(
            "loop-bound", "a loop starts, steps or stops wrongly", "Count by hand the rounds that it should make.");
    public static final Mistake WRONG_CONDITION = Mistake.slip(
            "wrong-condition",
            "a test picks the wrong case",
            "Follow that input by hand, and see which branch it takes.");
    public static final Mistake WRONG_PLOT =
            Mistake.slip("wrong-plot", "a call of plot is given a wrong value", "Check each of its arguments.");
    public static final Mistake WRONG_VALUE = Mistake.slip(
            "wrong-value",
            "a value is worked out wrongly",
            "Follow that input by hand, and check each variable, sign and constant.");
    public static final Mistake STRAY_STATEMENT = Mistake.slip(
            "stray-statement",
            "a statement does something that should not be done there",
            "Follow that input by hand.");
    public static final Mistake MISSING_STATEMENT = Mistake.slip(
            "missing-statement",
            "something that is done in one place is also needed in another",
            "Compare your branches, and what comes before and after each loop.");

    public static final Mistake SEMICOLON =
            new Mistake("missing-semicolon", COMPILE, "a semicolon is missing", "Compile before you hand in.");
    public static final Mistake COLON =
            new Mistake("missing-colon", COMPILE, "a colon is missing", "Run your program before you hand it in.");
    public static final Mistake BRACKET = new Mistake(
            "unmatched-bracket",
            COMPILE,
            "a bracket has no partner",
            "Let your editor indent the file, and see where the indentation goes astray.");
    public static final Mistake IMPORT = new Mistake(
            "missing-import", COMPILE, "an import is missing", "The compiler names the class that it cannot find.");
    public static final Mistake IMPLEMENTS = new Mistake(
            "missing-implements",
            COMPILE,
            "the class does not say that it implements the interface",
            "Keep the first line of the starter's class.");
    public static final Mistake SIGNATURE = new Mistake(
            "wrong-signature",
            COMPILE,
            "the method or function is not declared as the exercise asks",
            "Keep its first line exactly as the starter has it.");
    public static final Mistake PASTED_CHARACTER = new Mistake(
            "pasted-character",
            COMPILE,
            "the code holds a quote, dash or space from a word processor",
            "Type it again in your editor.");

    public static final List<Mistake> ALL = List.of(
            INITIAL_DECISION,
            WRONG_INCREMENT,
            WRONG_STEP,
            BRANCHES_SWAPPED,
            TIE_RULE,
            WRONG_REPORT,
            UPDATE_ORDER,
            TRUNCATION,
            INTEGER_DIVISION,
            OVERFLOW,
            LOW_PRECISION,
            NEVER_ENDS,
            LOOP_BOUND,
            WRONG_CONDITION,
            WRONG_PLOT,
            WRONG_VALUE,
            STRAY_STATEMENT,
            MISSING_STATEMENT,
            SEMICOLON,
            COLON,
            BRACKET,
            IMPORT,
            IMPLEMENTS,
            SIGNATURE,
            PASTED_CHARACTER);

    private SourceMistakes() {}
}
