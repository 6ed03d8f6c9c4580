package org.rastergrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An invented file that can be made in any size.
 *
 * @param content its bytes, at a scale from 1 to 10
 */
record AwkwardFile(String title, Role role, String name, IntFunction<byte[]> content) {
    enum Role {
        PROGRAM,
        TABLE,
        GRADEBOOK
    }

    /** Writes a class of one student, and returns the arguments that grade it. */
    List<String> writeTo(Path folder, int scale) throws IOException {
        Path submissions = folder.resolve("class");
        Path student = Files.createDirectories(submissions.resolve("student0"));
        Path file = Files.write((role == Role.GRADEBOOK ? folder : student).resolve(name), content.apply(scale));
        List<String> arguments = new ArrayList<>(List.of(
                submissions.toString(), "--exercise", role == Role.PROGRAM ? "bresenham-line" : "bresenham-table"));
        if (role == Role.GRADEBOOK) {
            arguments.addAll(List.of("--gradebook", file.toString()));
        }
        return arguments;
    }
}
