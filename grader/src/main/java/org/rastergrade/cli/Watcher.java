package org.rastergrade.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.input.submission.FileKind;
import org.rastergrade.support.fault.BadInputException;

/** Repeats a check whenever the sources change. It polls, since Java's own watch service takes seconds on macOS. */
record Watcher(Console console, List<Path> paths) {
    private static final long POLL_MILLIS = 40;
    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";

    /** Ends only by interruption. */
    void run(Runnable check) throws InterruptedException {
        Map<Path, String> checked = stamps();
        check.run();
        announce();
        Map<Path, String> last = checked;
        while (true) {
            Thread.sleep(POLL_MILLIS);
            Map<Path, String> now = stamps();
            // An editor may save in several steps, so the files must have been still for one round.
            if (now.equals(last) && !now.equals(checked)) {
                checked = now;
                console.out().print(console.colour() ? CLEAR_SCREEN : "\n");
                try {
                    check.run();
                } catch (BadInputException e) {
                    console.errors().line("rastergrade: " + e.getMessage());
                }
                announce();
            }
            last = now;
        }
    }

    private void announce() {
        console.out().flush();
        console.errors().line("Watching for changes. Ctrl-C ends.");
    }

    private Map<Path, String> stamps() {
        Map<Path, String> stamps = new HashMap<>();
        paths.forEach(path -> stamp(path.toFile(), stamps));
        return stamps;
    }

    // File, unlike Files, does not mind a file that vanishes while it is looked at.
    private static void stamp(File file, Map<Path, String> stamps) {
        File[] children =
                file.listFiles(child -> !child.getName().startsWith(".") && !Files.isSymbolicLink(child.toPath()));
        if (children != null) {
            Arrays.stream(children).forEach(child -> stamp(child, stamps));
        } else if (FileKind.of(file.getName()).isSource() || file.getName().matches("(?i).*\\.(csv|txt)")) {
            stamps.put(file.toPath(), file.lastModified() + " " + file.length());
        }
    }
}
