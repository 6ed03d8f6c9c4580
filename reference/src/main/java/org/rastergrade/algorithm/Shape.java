package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** One interface of the SPI, and all that depends on its inputs alone. */
public interface Shape {
    /** The interface that students implement. */
    Class<?> type();

    /** The keys of an input, in the order of the method's parameters. */
    List<Field> fields();

    /** The generators that an exercise's groups may name. */
    Map<String, Generator> generators();

    /** Small inputs of every kind, smallest first. They feed diagnosis and the search for a smallest failure. */
    List<Input> probes();

    /** A few words for a student, such as "(9,18)→(14,22)". */
    String describe(Input input);

    /** The kind of input, such as one octant. Feedback keeps to the kinds that an exercise asks for. */
    String kind(Input input);

    /** The ideal figure to draw over the pixels: strokes, each as x, y, x, y and so on. */
    List<double[]> outline(Input input);

    /** What is given, and is shown behind the drawing, such as a clipping window. White pixels only make room. */
    default Picture backdrop(Input input) {
        return Picture.of(List.of());
    }

    /** The call by which a program gives its result. */
    default String outputCall() {
        return libraryLines() == LibraryLines.VERTICES ? "out.vertex" : "out.plot";
    }

    default LibraryLines libraryLines() {
        return LibraryLines.IGNORED;
    }

    /** A few from each generator, always the same, by a seed that no exercise has. */
    default List<Input> freshInputs() {
        Random random = new Random(0x5EED0FF8E5AL);
        List<Input> inputs = new ArrayList<>();
        for (Generator generator : new TreeMap<>(generators()).values()) {
            for (int index = 0; index < 8; index++) {
                inputs.add(generator.next(random, index, 16 + 4 * index));
            }
        }
        inputs.removeIf(input -> objection(input).isPresent());
        return inputs;
    }

    /** The kinds of input that programs overlook, whichever algorithm or reference they are held to. */
    default List<Restriction> restrictions() {
        return List.of();
    }

    /** Why an input whose fields are each in range cannot be drawn, worded with the fix. */
    default Optional<String> objection(Input input) {
        return Optional.empty();
    }

    /** The octant that the input points into, counted anticlockwise from 0, where it has one. */
    default OptionalInt direction(Input input) {
        return OptionalInt.empty();
    }

    /** The point that the figure is mirrored around, where it has one. */
    default Optional<Pixel> centre(Input input) {
        return Optional.empty();
    }

    /** Runs a trusted rasterizer, such as a reference or a known mistake, in this process. */
    default Trace run(Object rasterizer, Input input) {
        return TrustedRun.of(type(), rasterizer, input, TrustedRun.MAX_PLOTS);
    }
}
