package org.rastergrade.run;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.rastergrade.run.java.compile.Spi;
import org.rastergrade.run.java.guard.Program;
import org.rastergrade.run.java.worker.WorkerMain;
import org.rastergrade.run.process.Bubblewrap;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Trace;

/** The command line that starts a worker. */
final class WorkerCommand {
    static final int HEAP_MEGABYTES = 256;

    /** A class-data archive for workers, which the launcher makes and names here. */
    private static final String ARCHIVE_PROPERTY = "rastergrade.archive";

    private WorkerCommand() {}

    static List<String> plain() {
        List<String> command = new ArrayList<>(List.of(
                javaHome().resolve("bin").resolve("java").toString(),
                "-Xmx" + HEAP_MEGABYTES + "m",
                "-Xmn96m",
                "-XX:MetaspaceSize=64m",
                "-XX:MaxMetaspaceSize=128m",
                "-XX:+UseSerialGC",
                // Student code runs for a millisecond, and the optimising compiler would only take its processor.
                "-XX:TieredStopAtLevel=1",
                // The compiler's code is wide and none of it hot, so it pays to compile it early.
                "-XX:Tier3InvocationThreshold=100",
                "-XX:Tier3MinInvocationThreshold=20",
                "-XX:Tier3CompileThreshold=500",
                "-XX:Tier3BackEdgeThreshold=5000",
                // Every student's method is compiled anew, and would be twice the size with the guard's code in it.
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=dontinline," + Program.class.getPackageName() + ".*::*",
                // Generating an accessor for each student's class costs more than a few hundred reflective calls.
                "-Dsun.reflect.inflationThreshold=" + Integer.MAX_VALUE,
                "-Djdk.reflect.useNativeAccessorOnly=true",
                "-XX:-UsePerfData",
                "-XX:-OmitStackTraceInFastThrow",
                "-XX:MaxJavaStackTraceDepth=32",
                "-XX:+DisableAttachMechanism",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=.",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US"));

        archive().ifPresent(archive -> command.add("-XX:SharedArchiveFile=" + archive));
        command.addAll(List.of(
                "-cp",
                classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)),
                WorkerMain.class.getName()));
        return command;
    }

    /** The worker with no network, no other process, and a read-only view of the system's libraries and of itself. */
    static List<String> insideBubblewrap(Path bubblewrap) {
        List<String> command = new ArrayList<>(Bubblewrap.sealed(bubblewrap));
        command.addAll(List.of("--proc", "/proc", "--dev", "/dev", "--tmpfs", "/scratch", "--chdir", "/scratch"));
        List<Path> visible = new ArrayList<>();
        for (String system :
                List.of("/usr/lib", "/usr/lib64", "/lib", "/lib64", "/etc/ld.so.cache", "/sys/devices/system/cpu")) {
            visible.add(Path.of(system));
        }
        visible.add(javaHome());
        visible.addAll(linkedJavaSettings());
        visible.addAll(classPath());
        archive().ifPresent(visible::add);
        command.addAll(Bubblewrap.showing(visible));
        command.addAll(plain());
        return command;
    }

    /** Linux distributions keep a JDK's settings under /etc, and link to them from its home. */
    private static List<Path> linkedJavaSettings() {
        List<Path> settings = new ArrayList<>();
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(
                Path.of("/etc"), folder -> folder.getFileName().toString().startsWith("java"))) {
            folders.forEach(settings::add);
        } catch (IOException e) {
            // Then there are none that the worker could read either.
        }
        return settings;
    }

    private static Path javaHome() {
        return Path.of(System.getProperty("java.home"));
    }

    private static Optional<Path> archive() {
        return Optional.ofNullable(System.getProperty(ARCHIVE_PROPERTY))
                .map(Path::of)
                .map(Path::toAbsolutePath);
    }

    private static Set<Path> classPath() {
        Set<Path> homes = new LinkedHashSet<>();
        for (Class<?> type : List.of(
                WorkerMain.class,
                Plotter.class,
                Trace.class,
                ClassReader.class,
                ClassNode.class,
                ClassRemapper.class)) {
            homes.add(Spi.home(type));
        }
        return homes;
    }
}
