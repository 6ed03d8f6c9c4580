package org.rastergrade.trace;

import org.jspecify.annotations.Nullable;

/**
 * How a call ended.
 *
 * @param detail the exception or the refused call, or empty
 * @param where the source position, as "Line.java:12", or empty
 */
public record Ending(Kind kind, String detail, String where) {
    public static final Ending RETURNED = new Ending(Kind.RETURNED, "", "");

    /** The ways for a call to end, each worded to follow "the program". */
    public enum Kind {
        RETURNED("returned"),
        THREW("threw"),
        REFUSED("was stopped at a call that grading does not allow:"),
        STEP_LIMIT("was still running when its budget of instructions ran out"),
        PLOT_LIMIT("kept drawing far beyond the size of the shape"),
        DEPTH_LIMIT("recursed without end"),
        MEMORY_LIMIT("asked for more memory than a case may use"),
        STALLED("was stuck in a library call"),
        NOT_RUN("was not run, because earlier cases got stuck");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    // Every trial of an edit compares endings, and a record's own method is slow without the optimising compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ending ending
                && kind == ending.kind
                && detail.equals(ending.detail)
                && where.equals(ending.where);
    }

    @Override
    public int hashCode() {
        return kind.name().hashCode();
    }

    public boolean returned() {
        return kind == Kind.RETURNED;
    }

    /** Whether the call would, as far as anyone can tell, have gone on for ever. */
    public boolean ranAway() {
        return kind == Kind.STEP_LIMIT || kind == Kind.PLOT_LIMIT || kind == Kind.DEPTH_LIMIT;
    }

    /** Whether it was stopped for using up the machine, and not by a count of its own steps. */
    public boolean gotStuck() {
        return kind == Kind.STALLED || kind == Kind.MEMORY_LIMIT || kind == Kind.NOT_RUN;
    }

    public Ending at(String position) {
        return new Ending(kind, detail, position);
    }

    /** The same kind and cause, with nothing that the program chose the words of. */
    public Ending inOurOwnWords() {
        if (kind != Kind.THREW) {
            return new Ending(kind, kind == Kind.REFUSED ? "one that is not shown" : "", "");
        }
        String words = switch (cause()) {
            case "division" -> "an error of division by zero";
            case "index" -> "an IndexError, or its like";
            default -> "an exception";
        };
        return new Ending(kind, words, "");
    }

    /** Whether both threw for the same cause, which each language words in its own way. */
    public boolean threwLike(Ending other) {
        return kind == Kind.THREW && other.kind == Kind.THREW && cause().equals(other.cause());
    }

    private String cause() {
        if (detail.contains("by zero")) {
            return "division";
        }
        return detail.matches("(?is).*(index|segmentation).*")
                ? "index"
                : detail.split("[ :]", -1)[0].replaceFirst(".*\\.", "");
    }

    /** Completes a sentence that begins "the program". */
    public String describe() {
        return kind.phrase + (detail.isEmpty() ? "" : " " + detail) + (where.isEmpty() ? "" : " at " + where);
    }
}
