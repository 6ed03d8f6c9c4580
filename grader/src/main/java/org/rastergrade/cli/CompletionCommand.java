package org.rastergrade.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a completion script for bash or zsh.",
        footer = "%nExample:%n  source <(rastergrade completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        root.console.out().print(AutoComplete.bash("rastergrade", root.commandLine("")));
        return Exit.OK;
    }
}
