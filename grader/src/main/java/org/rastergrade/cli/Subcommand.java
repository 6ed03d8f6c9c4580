package org.rastergrade.cli;

import java.util.concurrent.Callable;
import org.rastergrade.output.text.Terminal;
import picocli.CommandLine.ParentCommand;

/** What every command can reach. Picocli fills in the fields of commands after it has constructed them. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    static final String EXAMPLE = "%nExample:%n  rastergrade ";

    @ParentCommand
    RasterGradeCommand root;

    Terminal terminal() {
        return root.console.terminal();
    }
}
