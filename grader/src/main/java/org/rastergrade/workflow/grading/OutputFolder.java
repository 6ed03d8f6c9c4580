package org.rastergrade.workflow.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.output.page.ClassPage;
import org.rastergrade.output.page.Pages;
import org.rastergrade.output.text.GradesCsv;
import org.rastergrade.results.Names;
import org.rastergrade.results.Results;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.FileSwap;
import org.rastergrade.support.files.Folders;
import org.rastergrade.support.files.WholeFile;

/**
 * The folder that {@code grade} fills. Everything is written beside its place first and moved in at the end, so a run
 * that is interrupted, or cannot write, leaves the last one's results as they were. What the grader did not write is never deleted.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String PAGES = "students";
    private static final String STAGING = ".rastergrade-staging-";
    private static final String SPARES = ".rastergrade-earlier-";
    private static final int MAX_PAGE_NAME = 80;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Path folder;
    private final Path staging;
    private final Optional<Results> earlier;
    private final Thread onInterrupt = new Thread(this::discard);
    private final List<String> keptAside = new ArrayList<>();
    private volatile boolean discarded;

    public OutputFolder(Path folder) {
        this.folder = folder;
        staging = folder.resolve(STAGING + ProcessHandle.current().pid());
        try {
            Files.createDirectories(folder);
            requireWritablePages();
            clearAbandonedStaging();
            Files.createDirectories(staging.resolve(PAGES));
        } catch (IOException e) {
            throw BadInputException.cannot("write to", folder, e);
        }
        earlier = readEarlier();
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Says so before the class is graded, and not after. */
    private void requireWritablePages() {
        Path pages = folder.resolve(PAGES);
        if (Files.exists(pages, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(pages)) {
            throw new BadInputException("cannot write to " + pages + ": a file is in the way of that folder; move it");
        }
        if (Files.exists(pages) && !Files.isWritable(pages)) {
            throw new BadInputException("cannot write to " + pages + ": permission is denied");
        }
    }

    private void clearAbandonedStaging() throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, STAGING + "*")) {
            for (Path each : found) {
                String pid = each.getFileName().toString().substring(STAGING.length());
                if (pid.matches("\\d{1,18}")
                        && ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
                    Folders.deleteTree(each);
                }
            }
        }
    }

    private Optional<Results> readEarlier() {
        Path file = folder.resolve(ResultsFile.NAME);
        try {
            return Files.exists(file) ? Optional.of(ResultsFile.read(file)) : Optional.empty();
        } catch (BadInputException e) {
            // Then it is not known to be the grader's, and is kept aside like any other file.
            return Optional.empty();
        }
    }

    /** The results that this run replaces. */
    public Optional<Results> earlier() {
        return earlier;
    }

    /** A path for each id that is valid and distinct on any file system, in any locale. */
    static List<String> pageNames(List<String> ids) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String id : ids) {
            String plain = (id.matches("\\p{ASCII}*") ? id : Names.folded(id))
                    .replaceAll("[^A-Za-z0-9._-]+", "-")
                    .replaceAll("^[.-]+|-+$", "");
            String stem = plain.isEmpty() || WINDOWS_DEVICE.matcher(plain).matches()
                    ? "student-" + HexFormat.of().toHexDigits(id.hashCode())
                    : plain.substring(0, Math.min(plain.length(), MAX_PAGE_NAME));
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "~" + copy;
            }
            names.add(PAGES + "/" + name + ".html");
        }
        return names;
    }

    void stage(String name, String content) {
        try {
            Files.write(staging.resolve(name), content.getBytes(UTF_8));
        } catch (IOException e) {
            throw discarded
                    ? new BadInputException("interrupted; the earlier results are untouched")
                    : BadInputException.cannot("write", folder.resolve(name), e);
        }
    }

    /** Moves the run into place, and says which of the user's files had to make way. */
    public List<String> publish(Results results) {
        stage(ClassPage.NAME, new ClassPage(results).html());
        WholeFile.write(staging.resolve(GradesCsv.NAME), out -> out.write(GradesCsv.of(results)));
        WholeFile.write(staging.resolve(ResultsFile.NAME), out -> ResultsFile.write(results, out));
        try {
            moveInOrBack(results);
        } catch (IOException e) {
            throw BadInputException.cannot(
                    "write",
                    e instanceof FileSystemException named && named.getOtherFile() != null
                            ? named.getOtherFile()
                            : folder,
                    e);
        }
        return keptAside;
    }

    private synchronized void moveInOrBack(Results results) throws IOException {
        Path spares = Files.createTempDirectory(folder, SPARES);
        FileSwap swap = new FileSwap(spares);
        try {
            moveIn(results, swap);
        } catch (IOException | RuntimeException e) {
            if (!swap.rollBack()) {
                throw new BadInputException("cannot write to " + folder + " (" + e.getMessage()
                        + "), nor put all of the earlier results back; the rest of them is in " + spares);
            }
            throw e;
        }
        swap.commit();
    }

    private void moveIn(Results results, FileSwap swap) throws IOException {
        Files.createDirectories(folder.resolve(PAGES));
        // This one goes first because it is the one that a spreadsheet may be holding open.
        Path grades = folder.resolve(GradesCsv.NAME);
        replace(
                swap,
                GradesCsv.NAME,
                earlier.isPresent()
                        && Files.isRegularFile(grades)
                        && Arrays.equals(Files.readAllBytes(grades), GradesCsv.of(earlier.get())));
        Set<String> current =
                results.submissions().stream().map(SubmissionResult::page).collect(toSet());
        for (SubmissionResult gone : earlier.map(Results::submissions).orElse(List.of())) {
            if (!current.contains(gone.page())
                    && gone.page().matches(PAGES + "/[\\w.~-]+")
                    && Pages.isOurs(folder.resolve(gone.page()))) {
                swap.delete(folder.resolve(gone.page()));
            }
        }
        for (String page : current) {
            replace(swap, page, Pages.isOurs(folder.resolve(page)));
        }
        replace(swap, ClassPage.NAME, Pages.isOurs(folder.resolve(ClassPage.NAME)));
        replace(swap, ResultsFile.NAME, earlier.isPresent());
    }

    private void replace(FileSwap swap, String name, boolean ours) throws IOException {
        Path target = folder.resolve(name);
        if (!ours && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            Path aside = target;
            for (int copy = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); copy++) {
                aside = folder.resolve(name.replaceFirst("(\\.\\w+)$", ".kept-" + copy + "$1"));
            }
            swap.move(target, aside);
            keptAside.add(target + " was not as the grader wrote it, and is kept as " + aside.getFileName() + ".");
        }
        swap.move(staging.resolve(name), target);
    }

    /** Waits for a move that has begun, so that Ctrl-C cannot leave half of each run. */
    private synchronized void discard() {
        discarded = true;
        Folders.deleteTree(staging);
    }

    @Override
    public void close() {
        if (!discarded) {
            discard();
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }
}
