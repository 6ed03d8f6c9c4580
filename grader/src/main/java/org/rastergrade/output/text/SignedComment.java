package org.rastergrade.output.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment in an LMS, which the instructor and the grader may both have written to. The grader's part runs from its
 * signature to its sentence with the score.
 *
 * @param score that sentence, or empty
 */
public record SignedComment(String before, String score, String after) {
    private static final String SIGNATURE = "Autograder: ";
    private static final Pattern SCORE = Pattern.compile("Score:\\h[\\d.]+\\h/\\h\\d+(\\.\\d+)?+\\.");

    /** Sakai may hold letters that begin with the score, and have no sentence to end them. */
    private static final Pattern OPEN_LETTER = Pattern.compile(SIGNATURE + "[^<\\n]+: [\\d.]+ / [\\d.]+(<br|$)");

    public static SignedComment parse(String comment) {
        int signature = comment.indexOf(SIGNATURE);
        Matcher score = SCORE.matcher(comment);
        if (signature >= 0 && score.find(signature)) {
            int start = comment.lastIndexOf(SIGNATURE, score.start());
            return new SignedComment(comment.substring(0, start), score.group(), comment.substring(score.end()));
        }
        Matcher letter = OPEN_LETTER.matcher(comment);
        return new SignedComment(letter.find() ? comment.substring(0, letter.start()) : comment, "", "");
    }

    public boolean hasInstructorsText() {
        return !before.isBlank() || !after.isBlank();
    }

    /** Whether it has the signature but no score, so that either may have written what follows. */
    public boolean isInDoubt() {
        return score.isEmpty() && before.contains(SIGNATURE);
    }

    /** Whether the grader's part tells the student of another score than this feedback does. */
    public boolean contradicts(String feedback) {
        return !score.isEmpty() && !feedback.endsWith(score);
    }

    /** The whole comment, with the grader's part added or replaced. {@code feedback} ends in the score. */
    public String with(String feedback) {
        boolean needsSpace = !before.isEmpty() && !Character.isWhitespace(before.charAt(before.length() - 1));
        return before + (needsSpace ? " " : "") + SIGNATURE + feedback + after;
    }
}
