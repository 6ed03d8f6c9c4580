package org.rastergrade.algorithm;

/**
 * Something that students get wrong. It is named only with a proof: a {@link Model}, a {@link Restriction} or a repair.
 *
 * @param id stays the same from release to release, and is shared by all ways of making this mistake
 * @param description what the program does wrong, as a clause such as "the last pixel is left out"
 * @param advice a sentence that points a student to the cure, without its code
 */
public record Mistake(String id, MistakeSize size, String description, String advice) {
    public static Mistake edge(String id, String description, String advice) {
        return new Mistake(id, MistakeSize.EDGE, description, advice);
    }

    public static Mistake slip(String id, String description, String advice) {
        return new Mistake(id, MistakeSize.SLIP, description, advice);
    }

    public static Mistake gap(String id, String description, String advice) {
        return new Mistake(id, MistakeSize.GAP, description, advice);
    }

    /** The same mistake, made in another way. */
    public Mistake or(String otherDescription) {
        return new Mistake(id, size, otherDescription, advice);
    }

    /** The same mistake, where it has proven to be a smaller one. */
    public Mistake sized(MistakeSize other) {
        return new Mistake(id, other, description, advice);
    }

    public String title() {
        return Character.toUpperCase(description.charAt(0)) + description.substring(1);
    }

    public WrongProgram in(Object program) {
        return new WrongProgram(id, description, advice, program);
    }
}
