package org.rastergrade.workflow.handout;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.run.Language;
import org.rastergrade.support.files.Text;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.support.files.ZipWriter;
import org.rastergrade.support.table.Sheet;

/** The autograder that an instructor uploads to Gradescope. It holds the hidden cases, and so is not for students. */
public final class GradescopeZip {
    public static final String NAME = "autograder.zip";

    private GradescopeZip() {}

    private static String packages(Set<Language> languages) {
        return languages.stream()
                .map(language -> switch (language) {
                    case JAVA -> "";
                    case C -> " gcc libc6-dev";
                    case CPP -> " g++";
                    case PYTHON -> " python3 python3-numpy";
                })
                .collect(joining());
    }

    public static void write(Assignment assignment, Path file) {
        Map<String, byte[]> files = Kit.exerciseFiles(assignment);
        for (String script : List.of("setup.sh", "run_autograder")) {
            files.put(script, Template.fill(script, Map.of("packages", packages(assignment.languages()))));
        }
        assignment
                .terms()
                .overrides()
                .ifPresent(overrides -> files.put(Overrides.FILE_NAME, Text.bytes(overrides, Sheet.MAX_MEGABYTES)));
        files.put("rastergrade.jar", GraderJar.forStudents());
        WholeFile.write(file, out -> {
            try (ZipWriter zip = new ZipWriter(out)) {
                for (Map.Entry<String, byte[]> each : files.entrySet()) {
                    zip.add(each.getKey(), each.getValue());
                }
            }
        });
    }
}
