package org.rastergrade.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.files.Folders;
import org.rastergrade.files.WholeFile;
import org.rastergrade.lms.FeedbackArchive;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Filler;
import org.rastergrade.lms.gradebook.FreshImport;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.Upload;
import org.rastergrade.report.GradesCsv;
import org.rastergrade.results.Results;
import org.rastergrade.results.ResultsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fill your LMS's exported gradebook with the grades, ready to upload.",
        footer = Subcommand.EXAMPLE + "export out --gradebook gradebook.csv --column \"Lab 1\" --out upload.csv")
@SuppressWarnings("NullAway.Init")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that 'grade' wrote.")
    Path folder;

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description = "The gradebook or worksheet, as the LMS exported it. It is only read.")
    Optional<Path> gradebook = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "LMS",
            description =
                    "Without a gradebook: write a fresh import file for canvas, moodle, blackboard, brightspace or sakai.")
    Optional<String> format = Optional.empty();

    @Option(names = "--column", paramLabel = "NAME", description = "The column to fill, where there are several.")
    Optional<String> column = Optional.empty();

    @Option(
            names = "--max",
            paramLabel = "POINTS",
            description = "The column's full marks, where the file does not state them.")
    Optional<Double> maximum = Optional.empty();

    @Option(names = "--zero-missing", description = "Give 0 to students who did not submit and have no grade yet.")
    boolean zeroMissing;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "The file to upload.")
    Optional<Path> out = Optional.empty();

    @Option(
            names = "--feedback",
            paramLabel = "ZIP",
            description = "Also, or only, write the archive that returns feedback through the LMS.")
    Optional<Path> feedback = Optional.empty();

    @Override
    public Integer call() {
        Path resultsFile = Files.isRegularFile(folder) ? folder : folder.resolve(ResultsFile.NAME);
        requireSensibleCall(resultsFile);
        Results results = ResultsFile.read(resultsFile);
        Optional<FeedbackArchive> archive = feedback.map(
                zip -> new FeedbackArchive(results, resultsFile.toAbsolutePath().resolveSibling("")));
        Filler.Options options =
                new Filler.Options(column, maximum.map(OptionalDouble::of).orElse(OptionalDouble.empty()), zeroMissing);
        Optional<Gradebook> book = gradebook.map(Gradebook::read);
        Optional<Upload> upload = book.map(each -> Filler.fill(each, results, options))
                .or(() -> format.map(lms -> FreshImport.write(results, Lms.of(lms), options)));
        upload.ifPresent(each -> each.account().print(terminal()));
        out.ifPresent(file -> {
            WholeFile.write(file, stream -> stream.write(upload.orElseThrow().bytes()));
            terminal().line("Wrote " + file + ". It has rows only for the students who get a grade.");
        });
        archive.ifPresent(each -> {
            each.write(
                            feedback.orElseThrow(),
                            book.filter(Gradebook::isSakaiSheet)
                                    .flatMap(sheet -> upload)
                                    .map(Upload::bytes),
                            upload.map(Upload::exempt).orElse(Set.of()))
                    .forEach(line -> terminal().line("No feedback for " + line + "."));
            terminal().line("Wrote " + feedback.orElseThrow() + ".");
        });
        return Exit.OK;
    }

    private void requireSensibleCall(Path resultsFile) {
        boolean grades = gradebook.isPresent() || format.isPresent();
        require(
                grades || (feedback.isPresent() && out.isEmpty()),
                "give your LMS's export as --gradebook FILE, or ask for a fresh import file with --format LMS");
        require(out.isPresent() || feedback.isPresent(), "name the file to write with --out FILE");
        require(
                gradebook.isPresent() || !zeroMissing,
                "--zero-missing needs --gradebook, which says who is in the class");
        require(
                maximum.map(points -> points >= 0.01 && points < 1e9).orElse(true),
                "--max must be a positive number of points");
        require(Files.exists(resultsFile), "there is no " + resultsFile + "; name the folder that 'grade' wrote");
        List<Path> taken = new ArrayList<>(List.of(
                resultsFile, resultsFile.resolveSibling(GradesCsv.NAME), resultsFile.resolveSibling("overrides.csv")));
        gradebook.ifPresent(taken::add);
        for (Path target : Stream.concat(out.stream(), feedback.stream()).toList()) {
            require(
                    taken.stream().noneMatch(input -> Folders.same(input, target)),
                    target + " would overwrite an input or another output; name a new file");
            taken.add(target);
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }
}
