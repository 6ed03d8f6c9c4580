package org.rastergrade.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.run.Sandbox;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.fault.GraderFaultException;
import org.rastergrade.workflow.grading.SandboxedReferences;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top of the command line: the subcommands, what they share, and how a failure becomes an exit code. */
@Command(
        name = "rastergrade",
        description = "Grades scan-conversion exercises.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = RasterGradeCommand.Version.class,
        usageHelpAutoWidth = false,
        footer =
                "%nExit codes: 0 success, 1 not passed or not sound, 2 a wrong call or bad input, 3 a fault of the grader.")
final class RasterGradeCommand {
    private static final Map<String, Class<?>> COMMANDS = commands();

    final Console console;
    final Sandbox sandbox;

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "rastergrade "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    private RasterGradeCommand(Console console, Sandbox sandbox) {
        this.console = console;
        this.sandbox = sandbox;
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("check", CheckCommand.class);
        commands.put("grade", GradeCommand.class);
        commands.put("export", ExportCommand.class);
        commands.put("trace", TraceCommand.class);
        commands.put("validate", ValidateCommand.class);
        commands.put("handout", HandoutCommand.class);
        commands.put("list", ListCommand.class);
        commands.put("new", NewCommand.class);
        commands.put("schema", SchemaCommand.class);
        commands.put("completion", CompletionCommand.class);
        commands.put("gradescope", GradescopeCommand.class);
        return commands;
    }

    static int run(Console console, Sandbox sandbox, String... args) {
        RasterGradeCommand root = new RasterGradeCommand(console, sandbox);
        try {
            return root.commandLine(args.length == 0 ? "" : args[0]).execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            return root.failed(e);
        } finally {
            console.out().flush();
        }
    }

    CommandLine commandLine(String wanted) {
        CommandLine line = new CommandLine(this);
        // Reading a command's annotations is a good part of the start-up time, so only the wanted one is read.
        COMMANDS.forEach((name, type) -> {
            if (name.equals(wanted) || !COMMANDS.containsKey(wanted)) {
                line.addSubcommand(name, type);
            }
        });
        return line.setOut(new PrintWriter(console.out(), true, console.charset()))
                .setErr(new PrintWriter(console.err(), true, console.charset()))
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, args) -> wrongCall(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e));
    }

    ExerciseLibrary library() {
        return new ExerciseLibrary(new SandboxedReferences(sandbox));
    }

    private int wrongCall(CommandLine.ParameterException e) {
        CommandLine command = e.getCommandLine();
        String message = e.getMessage();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message = Spelling.unknown(
                        "option",
                        word,
                        command.getCommandSpec().options().stream()
                                .map(CommandLine.Model.OptionSpec::longestName)
                                .toList());
            } else if (command.getParent() == null) {
                message = Spelling.unknown("command", word, COMMANDS.keySet());
            }
        }
        console.errors()
                .line("rastergrade: " + message + ". See '"
                        + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private int failed(Throwable e) {
        console.out().flush();
        boolean badInput = e instanceof BadInputException || e instanceof InvalidPathException;
        String cause = badInput || e instanceof GraderFaultException ? e.getMessage() : e.toString();
        console.errors()
                .line("rastergrade: "
                        + (badInput
                                ? cause
                                : "a fault of the grader: " + cause + (debug ? "" : " (--debug shows where)")));
        if (debug) {
            e.printStackTrace(console.err());
        }
        return badInput ? Exit.BAD_INPUT : Exit.GRADER_FAULT;
    }
}
