package org.rastergrade.cli;

import org.rastergrade.run.Sandbox;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int exitCode;
        try (Sandbox sandbox = new Sandbox()) {
            if (args.length > 0 && (args[0].equals("check") || args[0].equals("grade"))) {
                // The worker takes longer to start than everything else here does, so it goes first.
                sandbox.warmUp();
            }
            exitCode = RasterGradeCommand.run(Console.ofSystem(), sandbox, args);
        }
        System.exit(exitCode);
    }
}
