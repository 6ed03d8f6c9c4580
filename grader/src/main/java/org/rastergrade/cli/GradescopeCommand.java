package org.rastergrade.cli;

import java.nio.file.Path;
import org.rastergrade.workflow.handout.GradescopeRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        hidden = true,
        description = "What run_autograder calls on Gradescope.",
        footer = Subcommand.EXAMPLE + "gradescope /autograder")
@SuppressWarnings("NullAway.Init")
final class GradescopeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that holds source, submission and results.")
    Path folder;

    @Override
    public Integer call() {
        return new GradescopeRun(folder, root.sandbox).grade(terminal()::line) ? Exit.OK : Exit.GRADER_FAULT;
    }
}
