package org.rastergrade.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** The option that names what is graded. */
@SuppressWarnings("NullAway.Init")
final class ExerciseOption {
    static final String HELP = "A bundled id, an exercise or assignment file, or a folder of exercises. It may repeat.";

    @Option(
            names = {"-e", "--exercise"},
            paramLabel = "E",
            required = true,
            completionCandidates = ExerciseIds.class,
            description = HELP)
    List<String> names;
}
