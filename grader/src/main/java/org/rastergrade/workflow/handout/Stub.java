package org.rastergrade.workflow.handout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.Names;
import org.rastergrade.run.java.compile.Spi;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.trace.Rasterizers;

/** A class for the student to complete, and the exercises that grade it. */
record Stub(String className, List<Exercise> exercises) {
    /** Refuses exercises that could not tell their classes apart once both stubs are filled in. */
    static List<Stub> of(List<Exercise> exercises) {
        for (Exercise exercise : exercises) {
            exercises.stream()
                    .filter(other -> !other.id().equals(exercise.id())
                            && other.shape()
                                    .type()
                                    .getName()
                                    .equals(exercise.shape().type().getName()))
                    .filter(other -> other.heading().className().isEmpty()
                            && exercise.heading().className().isEmpty())
                    .findFirst()
                    .ifPresent(other -> {
                        throw new BadInputException(exercise.id() + " and " + other.id() + " both grade a "
                                + other.shape().type().getSimpleName()
                                + ", and neither names its 'class'. Give each one");
                    });
        }
        Map<String, List<Exercise>> byClass =
                exercises.stream().collect(groupingBy(Stub::className, LinkedHashMap::new, Collectors.toList()));
        return byClass.entrySet().stream()
                .map(each -> new Stub(each.getKey(), each.getValue()))
                .toList();
    }

    static String className(Exercise exercise) {
        if (!exercise.heading().className().isEmpty()) {
            return exercise.heading().className();
        }
        String name = Names.words(exercise.id()).stream()
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining());
        return name.matches("[A-Z]\\w*")
                        && Spi.type(name).isEmpty()
                        && !name.equals(exercise.shape().type().getSimpleName())
                ? name
                : "My" + exercise.shape().type().getSimpleName();
    }

    static String simpleName(Exercise exercise) {
        return className(exercise).replaceFirst(".*\\.", "");
    }

    String path() {
        return path(className);
    }

    static String path(String className) {
        return "src/main/java/" + className.replace('.', '/') + ".java";
    }

    byte[] source() {
        Map<String, Shape> byName = new LinkedHashMap<>();
        exercises.forEach(each -> byName.put(each.shape().type().getName(), each.shape()));
        List<Class<?>> types =
                byName.values().stream().<Class<?>>map(Shape::type).toList();
        int dot = className.lastIndexOf('.');
        return Template.fill(
                "Stub.java.txt",
                Map.of(
                        "package", dot < 0 ? "" : "package " + className.substring(0, dot) + ";\n\n",
                        "imports",
                                Stream.concat(
                                                types.stream(),
                                                types.stream()
                                                        .<Class<?>>map(Rasterizers::output)
                                                        .distinct())
                                        .filter(type -> !type.getPackageName().isEmpty())
                                        .map(type -> "import " + type.getName() + ";")
                                        .sorted()
                                        .collect(joining("\n")),
                        "class", className.substring(dot + 1),
                        "interfaces", types.stream().map(Class::getSimpleName).collect(joining(", ")),
                        "methods", byName.values().stream().map(Stub::method).collect(joining("\n\n"))));
    }

    private static String method(Shape shape) {
        return "    @Override\n    " + Rasterizers.signature(shape.type())
                + " {\n        // Your code goes here. Give its result with " + shape.outputCall() + ".\n    }";
    }
}
