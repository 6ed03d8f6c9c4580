package org.rastergrade.input.submission;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.MemoryLimitException;
import org.rastergrade.input.table.HandIn;
import org.rastergrade.run.Language;
import org.rastergrade.support.files.Text;

/** Collects the source of one upload, through any archives, within limits. */
final class Unpacker {
    static final int MAX_SOURCE_KILOBYTES = 500;
    static final int MAX_SOURCES = 500;
    static final int MAX_ALL_SOURCES_MEGABYTES = 4;
    static final int MAX_NESTING = 4;
    static final int MAX_TABLE_FILES = 20;
    static final int MAX_PASTED_MEGABYTES = 1;
    static final int MAX_TEXTS = 200;
    static final int MAX_ALL_TEXTS_MEGABYTES = 10;

    private static final int SAMPLE_BYTES = 4_096;
    private static final String UNREAD = "was not read";
    private static final String CUT_SHORT = "was not read to its end";

    /** One archive is open at a time, so that the memory needed does not grow with the number of workers. */
    private static final Object ONE_ARCHIVE = new Object();

    final UnreadFiles unread = new UnreadFiles();

    private final UnpackingBudget budget = new UnpackingBudget();
    private final List<FoundSource> sources = new ArrayList<>();
    private final List<FoundSource> pasted = new ArrayList<>();
    private final List<FoundSource> others = new ArrayList<>();
    final List<HandIn> tables = new ArrayList<>();
    private final Set<Language> languages;
    private final boolean wantsTables;
    private long otherBytes;
    private long sourceBytes;
    private long pastedBytes;
    private int texts;
    private long textBytes;

    private Unpacker(Set<Language> languages, boolean wantsTables) {
        this.wantsTables = wantsTables;
        this.languages = languages;
    }

    /** An IOException is a fault of the disk or the download, and not of the student. */
    static Unpacker of(List<Entry> entries, Set<Language> languages, boolean wantsTables)
            throws IOException, RefusedSubmissionException {
        Unpacker unpacker = new Unpacker(languages, wantsTables);
        List<Entry> written = entries.stream()
                .filter(entry -> !Clutter.inBuildOutput(entry.path()))
                .toList();
        try {
            for (Entry entry : written.stream().anyMatch(each -> each.kind() == FileKind.JAVA) ? written : entries) {
                unpacker.add(entry, 0);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return unpacker;
    }

    /** What is in a build folder counts only where there is nothing else of its kind. */
    List<FoundSource> sources() {
        List<FoundSource> all = new ArrayList<>(outsideBuildOutput(sources));
        all.addAll(outsideBuildOutput(pasted));
        return all;
    }

    /** Those in other languages than Java. */
    List<FoundSource> otherSources() {
        return outsideBuildOutput(others);
    }

    private static List<FoundSource> outsideBuildOutput(List<FoundSource> all) {
        List<FoundSource> own =
                all.stream().filter(file -> !Clutter.inBuildOutput(file.path())).toList();
        return own.isEmpty() ? all : own;
    }

    private void add(Entry entry, int depth) throws IOException, RefusedSubmissionException {
        if (entry.opener() instanceof Entry.Unfollowed) {
            unread.add(entry, "was not read: it is a link, or not an ordinary file");
            return;
        }
        switch (entry.kind()) {
            case JAVA -> source(entry);
            case OTHER_SOURCE -> otherSource(entry);
            case PLAIN_TEXT, PAGE, MARKDOWN -> text(entry, depth);
            case SHEET -> sheet(entry);
            case ARCHIVE -> archive(entry, depth);
            case CLOSED_ARCHIVE -> unread.add(entry, "was not opened: only zip, 7z and tar archives are");
            case DOCUMENT, OTHER -> otherKind(entry);
        }
    }

    private void source(Entry entry) throws IOException, RefusedSubmissionException {
        byte[] bytes = entry.start((MAX_SOURCE_KILOBYTES << 10) + 1);
        if (isTooLarge(entry, bytes)) {
            return;
        }
        sourceBytes += bytes.length;
        if (sources.size() == MAX_SOURCES || sourceBytes > MAX_ALL_SOURCES_MEGABYTES << 20) {
            throw new RefusedSubmissionException("it is over the grader's limit of " + MAX_SOURCES
                    + " source files and " + MAX_ALL_SOURCES_MEGABYTES + " MB of source");
        }
        sources.add(FoundSource.whole(entry, bytes, Text.decodeJava(bytes)));
    }

    /** A project may bring a whole library with it, so what is over the limits is only left out. */
    private void otherSource(Entry entry) throws IOException {
        if (languages.stream()
                .noneMatch(
                        language -> Language.isHeader(entry.path()) ? language.isC() : language.owns(entry.path()))) {
            unread.add(
                    entry,
                    "was not read: answers are taken only "
                            + (languages.isEmpty() ? "as a table" : "in " + Language.anyOf(languages)));
            return;
        }
        byte[] bytes = entry.start((MAX_SOURCE_KILOBYTES << 10) + 1);
        if (isTooLarge(entry, bytes)) {
            return;
        }
        // Headers may fill only half of the room, so that a library's do not crowd out the answer.
        int share = Language.isHeader(entry.path()) ? 2 : 1;
        if (share * others.size() >= MAX_SOURCES
                || share * (otherBytes + bytes.length) > MAX_ALL_SOURCES_MEGABYTES << 20) {
            unread.addOverLimit(
                    entry,
                    UNREAD,
                    MAX_SOURCES / share + " files and " + MAX_ALL_SOURCES_MEGABYTES / share + " MB of source"
                            + (share > 1 ? " before a header" : ""));
        } else {
            otherBytes += bytes.length;
            others.add(FoundSource.whole(entry, bytes, Text.decode(bytes)));
        }
    }

    private boolean isTooLarge(Entry entry, byte[] bytes) {
        if (bytes.length > MAX_SOURCE_KILOBYTES << 10) {
            unread.addOverLimit(entry, UNREAD, MAX_SOURCE_KILOBYTES + " kB for one file");
            return true;
        }
        return false;
    }

    /** Most texts are not code, so no trouble with one may cost the Java files anything. */
    private void text(Entry entry, int depth) throws RefusedSubmissionException {
        try (InputStream in = entry.opener().open()) {
            byte[] bytes = in.readNBytes((MAX_SOURCE_KILOBYTES << 10) + 1);
            if (ArchiveReader.recognises(bytes)) {
                archive(
                        new Entry(entry.path(), () -> new SequenceInputStream(new ByteArrayInputStream(bytes), in)),
                        depth);
            } else if (isLargeBinary(bytes)) {
                keepPasted(entry, List.of());
            } else if (!isTooLarge(entry, bytes) && hasRoomForText(entry, bytes)) {
                List<FoundSource> classes = PastedCode.in(entry, bytes);
                if (!keepTable(entry, bytes) || !classes.isEmpty()) {
                    keepPasted(entry, classes);
                }
            }
        } catch (IOException e) {
            unread.add(entry, "could not be read");
        }
    }

    /** A compiled program has no extension either, and is often over the limit for a text. */
    private static boolean isLargeBinary(byte[] bytes) {
        return bytes.length > MAX_SOURCE_KILOBYTES << 10
                && Text.decode(Arrays.copyOf(bytes, SAMPLE_BYTES)).content().indexOf('\0') >= 0;
    }

    private boolean hasRoomForText(Entry entry, byte[] bytes) {
        if (texts == MAX_TEXTS || textBytes + bytes.length > MAX_ALL_TEXTS_MEGABYTES << 20) {
            unread.addOverLimit(
                    entry, UNREAD, MAX_TEXTS + " texts and sheets, with " + MAX_ALL_TEXTS_MEGABYTES + " MB in all");
            return false;
        }
        texts++;
        textBytes += bytes.length;
        return true;
    }

    private void sheet(Entry entry) throws IOException {
        if (!wantsTables) {
            otherKind(entry);
            return;
        }
        byte[] bytes = entry.start((MAX_SOURCE_KILOBYTES << 10) + 1);
        if (!isTooLarge(entry, bytes) && hasRoomForText(entry, bytes) && !keepTable(entry, bytes)) {
            unread.add(entry, "holds no readable table with the columns k, p, x and y");
        }
    }

    private void otherKind(Entry entry) {
        unread.add(
                entry,
                wantsTables
                        ? "was not read: tables are taken from .csv, .xlsx and text files"
                                + (languages.isEmpty() ? "" : ", and code from source files")
                        : "was not read: code is not taken from this kind of file");
    }

    /** False if the file is known to hold no table. */
    private boolean keepTable(Entry entry, byte[] bytes) {
        if (!wantsTables) {
            return false;
        }
        TableFile file = TableFile.read(entry, bytes);
        if (file.handIn().isPresent() && tables.size() == MAX_TABLE_FILES) {
            unread.addOverLimit(entry, UNREAD, MAX_TABLE_FILES + " files with tables");
        } else {
            file.handIn().ifPresent(tables::add);
            file.limitPassed().ifPresent(limit -> unread.addOverLimit(entry, CUT_SHORT, limit));
        }
        return file.handIn().isPresent() || file.limitPassed().isPresent();
    }

    private void keepPasted(Entry entry, List<FoundSource> classes) {
        List<FoundSource> found = classes.subList(0, Math.min(classes.size(), PastedCode.MAX_CLASSES));
        if (found.size() < classes.size()) {
            unread.addOverLimit(entry, CUT_SHORT, PastedCode.MAX_CLASSES + " classes in one text");
        }
        long length = found.stream().mapToLong(source -> source.text().length()).sum();
        if (found.isEmpty()) {
            unread.add(
                    entry,
                    wantsTables
                            ? "holds no table with the columns k, p, x and y"
                                    + (languages.isEmpty() ? "" : ", and no Java class")
                            : "holds no Java class");
        } else if (pasted.size() + found.size() > MAX_SOURCES || pastedBytes + length > MAX_PASTED_MEGABYTES << 20) {
            unread.addOverLimit(
                    entry, UNREAD, MAX_SOURCES + " classes and " + MAX_PASTED_MEGABYTES + " MB of code in texts");
        } else {
            pastedBytes += length;
            pasted.addAll(found);
        }
    }

    private void archive(Entry entry, int depth) throws IOException, RefusedSubmissionException {
        if (depth == MAX_NESTING) {
            unread.addOverLimit(entry, "was not opened", MAX_NESTING + " archives inside one another");
            return;
        }
        try (SeekableByteChannel channel = Spool.open(entry, budget)) {
            synchronized (ONE_ARCHIVE) {
                readArchive(entry, channel, depth);
            }
        } catch (UnpackingBudget.SpentException e) {
            if (depth > 0) {
                throw e;
            }
            unread.addOverLimit(entry, CUT_SHORT, String.valueOf(e.getMessage()));
        }
    }

    private void readArchive(Entry archive, SeekableByteChannel channel, int depth)
            throws UnpackingBudget.SpentException, RefusedSubmissionException {
        try {
            new ArchiveReader(archive, budget, inside -> add(inside, depth + 1)).read(channel);
        } catch (UnpackingBudget.SpentException | UncheckedIOException e) {
            throw e;
        } catch (MemoryLimitException | OutOfMemoryError e) {
            unread.addOverLimit(
                    archive, CUT_SHORT, (ArchiveReader.MAX_MEMORY_KILOBYTES >> 10) + " MB of memory for unpacking");
        } catch (IOException | RuntimeException e) {
            // The libraries answer some kinds of damage with unchecked exceptions.
            unread.add(archive, "could not be read to its end: it is damaged, encrypted or not what its name says");
        }
    }
}
