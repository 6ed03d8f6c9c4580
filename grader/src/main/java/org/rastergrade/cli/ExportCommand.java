package org.rastergrade.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.export.ExportOptions;
import org.rastergrade.lms.export.ExportReport;
import org.rastergrade.lms.export.FeedbackArchive;
import org.rastergrade.lms.export.FreshImport;
import org.rastergrade.lms.export.GradebookFiller;
import org.rastergrade.lms.export.HandEdits;
import org.rastergrade.lms.export.Upload;
import org.rastergrade.output.text.GradesCsv;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.results.Results;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Folders;
import org.rastergrade.support.files.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
            description = "The gradebook or worksheet, as the LMS exported it: .csv, .xlsx or .ods. It is only read.")
    Optional<Path> gradebook = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "LMS",
            description =
                    "Without a gradebook: write a fresh import file for canvas, moodle, blackboard, brightspace or sakai.")
    Optional<String> format = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column to fill, where there are several: its title or its whole heading.")
    Optional<String> column = Optional.empty();

    @Option(
            names = "--max",
            paramLabel = "POINTS",
            description = "The column's full marks, where the file does not state them.")
    Optional<Double> maximum = Optional.empty();

    @Option(
            names = "--zero-missing",
            description = "Give 0 to students who certainly handed in nothing and have no grade yet.")
    boolean zeroMissing;

    @Option(
            names = "--decimal-comma",
            description = "Write 7,5 for 7.5, where the file does not show its decimal mark.")
    boolean decimalComma;

    @Option(names = "--no-comments", description = "Write no comments, and leave those in the LMS as they are.")
    boolean noComments;

    @Mixin
    GroupsOption groups;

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
        ExportOptions options = new ExportOptions(
                column, maximum, zeroMissing, decimalComma, !noComments, groups.read(), out, feedback);
        Results results = ResultsFile.read(resultsFile);
        Optional<FeedbackArchive> archive = feedback.map(
                zip -> new FeedbackArchive(results, resultsFile.toAbsolutePath().resolveSibling(""), !noComments));
        Optional<Upload> upload = gradebook
                .map(file -> GradebookFiller.fill(ExportedGradebook.read(file), results, options))
                .or(() -> format.map(lms -> FreshImport.write(results, Lms.of(lms), options)));
        Optional<byte[]> comments = upload.flatMap(Upload::commentBytes);
        Optional<Path> commentsFile = options.commentsFile().filter(any -> comments.isPresent());
        requireNewFiles(resultsFile, commentsFile);
        ExportReport report = upload.map(Upload::report).orElseGet(ExportReport::new);
        HandEdits.warnings(results, resultsFile).forEach(warning -> report.add(ExportReport.Topic.WARNING, warning));
        report.print(terminal());
        List<String> steps = new ArrayList<>(upload.map(Upload::steps).orElse(List.of()));
        if (out.isPresent()) {
            WholeFile.write(
                    out.get(), stream -> stream.write(upload.orElseThrow().bytes()));
            terminal().line("Wrote " + out.get() + ". It has rows only for the students who get a grade.");
        }
        if (commentsFile.isPresent()) {
            WholeFile.write(commentsFile.get(), stream -> stream.write(comments.orElseThrow()));
            terminal()
                    .line("Wrote " + commentsFile.get() + ". It has the comments, which need an upload of their own.");
        }
        options.placeForComments()
                .filter(earlier -> commentsFile.isEmpty() && Files.exists(earlier))
                .ifPresent(earlier -> terminal().line("Do not upload " + earlier + ". It is not from this export."));
        if (archive.isPresent()) {
            writeFeedback(archive.get(), upload);
            steps.add(archive.get().uploadStep(feedback.orElseThrow()));
        }
        printSteps(steps);
        return Exit.OK;
    }

    private void writeFeedback(FeedbackArchive archive, Optional<Upload> upload) {
        Path file = feedback.orElseThrow();
        for (String leftOut :
                archive.write(file, upload, upload.flatMap(Upload::maximum).or(() -> maximum))) {
            terminal().line("No feedback for " + leftOut + ".");
        }
        boolean unscaled = upload.isEmpty() && maximum.isEmpty();
        terminal()
                .line("Wrote " + file + "."
                        + (unscaled
                                ? " Its points are the assignment's; --gradebook or --max puts them on the LMS's scale."
                                : ""));
    }

    private void printSteps(List<String> steps) {
        terminal().line();
        terminal().line(terminal().styled(Terminal.Style.STRONG, "Next steps"));
        for (int index = 0; index < steps.size(); index++) {
            terminal().line("  " + (index + 1) + ". " + steps.get(index));
        }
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
        requireNewFiles(resultsFile, Optional.empty());
    }

    private void requireNewFiles(Path resultsFile, Optional<Path> commentsFile) {
        List<Path> taken = new ArrayList<>(List.of(
                resultsFile,
                resultsFile.resolveSibling(GradesCsv.NAME),
                resultsFile.resolveSibling(Overrides.FILE_NAME)));
        groups.file.ifPresent(taken::add);
        gradebook.ifPresent(taken::add);
        for (Path target :
                Stream.of(out, feedback, commentsFile).flatMap(Optional::stream).toList()) {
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
