package org.rastergrade.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.input.exercise.Schema;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write an editable copy of a bundled exercise, with hidden cases of your own.",
        footer = Subcommand.EXAMPLE + "new bresenham-line --out lab1.yaml")
@SuppressWarnings("NullAway.Init")
final class NewCommand extends Subcommand {
    private static final Pattern HIDDEN_SEED = Pattern.compile("(?<=hidden-seed\"?: )-?\\d+");

    private static final Pattern SEED = Pattern.compile("(?<=\nseed: )-?\\d+");

    /** Large enough not to be found by trying, and small enough for any JSON reader. */
    private static final long SEEDS = 1L << 48;

    @Parameters(paramLabel = "ID", completionCandidates = ExerciseIds.class, description = "A bundled id.")
    String id;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "The new file, or a folder for it. By default it is named after the id.")
    Path out = Path.of("");

    @Override
    public Integer call() {
        Bundled bundled = Bundled.named(id);
        Path file = ExerciseLibrary.looksLikeFile(out.toString()) ? out : out.resolve(bundled.fileName());
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(file + " exists already; name a new file with --out");
        }
        boolean isTable = bundled.document().has("answer");
        Matcher seed = (isTable ? SEED : HIDDEN_SEED).matcher(bundled.text());
        if (!seed.find()) {
            throw new BadInputException("this is a student's copy of the grader, and has no hidden cases to copy");
        }
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        if (json && !bundled.fileName().endsWith(".json")) {
            throw new BadInputException(id + " is written in YAML; name a file that ends in .yaml");
        }
        String text = seed.replaceFirst(Long.toString(new SecureRandom().nextLong(SEEDS)));
        WholeFile.write(
                file,
                json
                        ? text.replaceFirst(
                                "\\{", Matcher.quoteReplacement("{\n  \"$schema\": \"" + Schema.FILE_NAME + "\","))
                        : "# yaml-language-server: $schema=" + Schema.FILE_NAME + "\n" + text);
        if (!Files.exists(file.resolveSibling(Schema.FILE_NAME))) {
            WholeFile.write(file.resolveSibling(Schema.FILE_NAME), stream -> ResultsFile.write(Schema.of(), stream));
        }
        terminal()
                .line("Wrote " + file + ". Edit it, and prove it with 'rastergrade validate'. It holds the seed of the "
                        + (isTable ? "variants" : "hidden cases") + ": students get the copy that 'handout' makes.");
        return Exit.OK;
    }
}
