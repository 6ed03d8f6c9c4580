package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.Language;
import org.rastergrade.run.c.CSignature;
import org.rastergrade.run.c.Headers;
import org.rastergrade.run.harness.Signature;
import org.rastergrade.run.python.PythonSyntax;

/** The files that a student completes in C, C++ or Python: one for each class that a Java project would have. */
final class FunctionStubs {
    private FunctionStubs() {}

    static Map<String, byte[]> files(List<Exercise> exercises, Language language) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (language.isC()) {
            files.put(Headers.INTERFACE, Headers.ofInterface().getBytes(UTF_8));
        } else {
            files.put(PythonSyntax.MODULE, PythonSyntax.module().getBytes(UTF_8));
        }
        for (Stub stub : Stub.of(exercises)) {
            String functions = stub.exercises().stream()
                    .map(each -> function(each.shape(), language))
                    .distinct()
                    .collect(joining("\n"));
            String head = language.isC()
                    ? "/* The task is in README.md. Keep the name of this file. */\n#include <math.h>\n#include <stdlib.h>\n\n#include \""
                            + Headers.INTERFACE + "\"\n\n"
                    : "\"\"\"The task is in README.md. Keep the name of this file.\"\"\"\n\n\n";
            files.put(path(stub.exercises().get(0), language), (head + functions).getBytes(UTF_8));
        }
        return files;
    }

    static String path(Exercise exercise, Language language) {
        return Signature.snakeCase(Stub.simpleName(exercise)) + "." + language.extension();
    }

    static String declaration(Shape shape, Language language) {
        Signature signature = Signature.of(shape.type());
        return language.isC() ? CSignature.declaration(signature) : PythonSyntax.declaration(signature);
    }

    private static String function(Shape shape, Language language) {
        String hint = "Your code goes here. Give its result with " + language.reworded(shape.outputCall()) + ".";
        return declaration(shape, language)
                + (language.isC() ? " {\n    // " + hint + "\n}\n" : ":\n    # " + hint + "\n    pass\n");
    }
}
