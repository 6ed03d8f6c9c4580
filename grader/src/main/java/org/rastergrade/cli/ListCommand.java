package org.rastergrade.cli;

import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.support.document.Node;
import picocli.CommandLine.Command;

@Command(description = "List the bundled exercises.", footer = Subcommand.EXAMPLE + "list")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        for (Algorithm algorithm : Catalogue.all()) {
            Node file = Bundled.named(algorithm.id()).document();
            terminal()
                    .line("%-22s %-23s %s"
                            .formatted(
                                    algorithm.id(),
                                    algorithm.shape().type().getSimpleName(),
                                    file.require("title").text()));
        }
        return Exit.OK;
    }
}
