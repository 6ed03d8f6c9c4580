package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rastergrade.grading.Grader;
import org.rastergrade.report.CheckReport;
import org.rastergrade.results.Status;
import org.rastergrade.submission.Download;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check your own work against the public cases.",
        footer = Subcommand.EXAMPLE + "check BresenhamLine.java --exercise bresenham-line")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-e", "--exercise"},
            paramLabel = "E")
    List<String> names = new ArrayList<>();

    @Override
    public Integer call() {
        Grader grader = new Grader(root.library().load(names).publicPart().exercises());
        root.sandbox.requireWorking();
        Grader.Graded graded =
                grader.grade(Download.entriesOf(paths), root.sandbox).forStudent();
        graded.verdicts().forEach(new CheckReport(terminal(), graded.sources().files())::print);
        return graded.results().stream().allMatch(result -> result.status() == Status.PASSED)
                ? Exit.OK
                : Exit.NOT_PASSED;
    }
}
