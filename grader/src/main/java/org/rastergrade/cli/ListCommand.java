package org.rastergrade.cli;

import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.output.text.MistakeTable;
import org.rastergrade.support.document.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the bundled exercises.", footer = Subcommand.EXAMPLE + "list")
final class ListCommand extends Subcommand {
    @Option(names = "--mistakes", description = "List the mistakes that can be named, with their sizes, as Markdown.")
    boolean mistakes;

    @Override
    public Integer call() {
        if (mistakes) {
            MistakeTable.markdown().lines().forEach(terminal()::line);
            return Exit.OK;
        }
        for (String id : Bundled.ids()) {
            Node file = Bundled.named(id).document();
            String answer = Catalogue.find(id)
                    .map(algorithm -> algorithm.shape().type().getSimpleName())
                    .orElse("(a table)");
            terminal()
                    .line("%-22s %-23s %s"
                            .formatted(id, answer, file.require("title").text()));
        }
        return Exit.OK;
    }
}
