package org.rastergrade.input.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.run.java.compile.OwnInterface;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.spi.Plotter;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;
import org.rastergrade.trace.Rasterizers;

/** The inputs of an instructor's own interface. They are its method's parameters, and nothing more is known of them. */
public record TaskShape(Class<?> type, SourceFile source, List<Field> fields) implements Shape {
    static final List<String> KEYS = List.of("source", "text");

    private static final Map<Class<?>, Field.Type> FIELD_TYPES = Map.ofEntries(
            Map.entry(int.class, Field.Type.WHOLE),
            Map.entry(long.class, Field.Type.WHOLE),
            Map.entry(double.class, Field.Type.REAL),
            Map.entry(float.class, Field.Type.REAL),
            Map.entry(boolean.class, Field.Type.FLAG),
            Map.entry(String.class, Field.Type.TEXT),
            Map.entry(int[].class, Field.Type.WHOLES),
            Map.entry(long[].class, Field.Type.WHOLES),
            Map.entry(double[].class, Field.Type.REALS),
            Map.entry(float[].class, Field.Type.REALS),
            Map.entry(String[].class, Field.Type.TEXTS),
            Map.entry(int[][].class, Field.Type.ROWS));

    /** Reads the value of {@code interface}, which names a source beside the file or holds its text. */
    static TaskShape read(Node node, Path file) {
        node.withKeys(KEYS);
        String text = node.has("text")
                ? node.require("text").text()
                : Text.decodeJava(Text.bytes(ExerciseReader.existing(node.require("source"), file), 1))
                        .content();
        String unfit = "the interface"
                + node.get("source").map(source -> " in " + source.text()).orElse("") + " cannot be used: ";
        try {
            Class<?> type = OwnInterface.asWritten(text);
            return new TaskShape(
                    type,
                    new SourceFile(type.getSimpleName() + ".java", text),
                    fields(type, reason -> node.error(unfit + reason)));
        } catch (OwnInterface.UnfitSourceException e) {
            throw node.error(unfit + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** None for an interface of the SPI. */
    public static List<SourceFile> sourceOf(Shape shape) {
        return shape instanceof TaskShape task ? List.of(task.source) : List.of();
    }

    private static List<Field> fields(Class<?> type, Function<String, BadInputException> refusal) {
        long methods = Arrays.stream(type.getMethods())
                .filter(each -> Modifier.isAbstract(each.getModifiers()))
                .count();
        if (methods != 1) {
            throw refusal.apply("it must have one method for students to write, but has " + methods);
        }
        Method method = Rasterizers.method(type);
        List<Parameter> parameters = List.of(method.getParameters());
        int inputs = parameters.size() - 1;
        if (inputs < 0 || parameters.get(inputs).getType() != Plotter.class || method.getReturnType() != void.class) {
            throw refusal.apply(
                    method.getName() + " must be void, and take an org.rastergrade.spi.Plotter as its last parameter");
        }
        List<Field> fields = new ArrayList<>();
        for (Parameter parameter : parameters.subList(0, inputs)) {
            Field.Type fieldType = FIELD_TYPES.get(parameter.getType());
            if (fieldType == null) {
                throw refusal.apply(
                        "'" + parameter.getName() + "' is a "
                                + parameter.getType().getSimpleName()
                                + ". A parameter may be an int, long, float, double or String, an array of those, a boolean or an int[][]");
            }
            fields.add(new Field(
                    parameter.getName(), fieldType, Integer.MIN_VALUE, Integer.MAX_VALUE, null, fields.size()));
        }
        return fields;
    }

    @Override
    public Map<String, Generator> generators() {
        return Map.of();
    }

    @Override
    public List<Input> probes() {
        return List.of();
    }

    @Override
    public String describe(Input input) {
        return Inputs.write(this, input);
    }

    @Override
    public String kind(Input input) {
        return "";
    }

    @Override
    public List<double[]> outline(Input input) {
        return List.of();
    }
}
