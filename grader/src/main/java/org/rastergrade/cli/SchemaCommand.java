package org.rastergrade.cli;

import org.rastergrade.input.exercise.Schema;
import picocli.CommandLine.Command;

@Command(
        description = "Print the JSON Schema of exercise files, for completion in an editor.",
        footer = Subcommand.EXAMPLE + "schema > " + Schema.FILE_NAME)
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        root.console.json(Schema.of());
        return Exit.OK;
    }
}
