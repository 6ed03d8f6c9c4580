package org.rastergrade.algorithm;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.rastergrade.trace.Pixel;

/**
 * The place where a mistake shows. A program that fails there, and is right or explained everywhere else, has made it.
 * Several restrictions may have the same mistake, which is then charged once.
 */
public sealed interface Restriction {
    Mistake mistake();

    /**
     * A kind of input on which the program may do anything. It must fail on at least half of them, so declare each
     * kind that can break by itself, and let it include its borders.
     */
    record OnInputs(Mistake mistake, Predicate<Input> includes) implements Restriction {}

    /** A part of the figure whose pixels may be left out. Decision values may then be missing at the ends too. */
    record MissingPart(Mistake mistake, BiPredicate<Observation, Pixel> includes) implements Restriction {}

    /** A place where pixels may be drawn that do not belong. Decision values may then be left over at the ends too. */
    record ExtraPart(Mistake mistake, BiPredicate<Observation, Pixel> includes) implements Restriction {}

    /** A part of the figure whose pixels may be wrong in any way, also in intensity or colour. */
    record WrongPart(Mistake mistake, BiPredicate<Observation, Pixel> includes) implements Restriction {}

    /**
     * Pixels may be left out where one of their mirror images is drawn. The price follows the share that is missing.
     *
     * @param images all images of a pixel, itself included, and always in the same number
     */
    record MirrorImages(Mistake mistake, BiFunction<Input, Pixel, List<Pixel>> images) implements Restriction {}
}
