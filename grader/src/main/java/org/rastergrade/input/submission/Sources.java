package org.rastergrade.input.submission;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.input.table.HandIn;
import org.rastergrade.run.Language;
import org.rastergrade.run.protocol.SourceFile;

/**
 * The source files of a submission, and what was done to arrive at them.
 *
 * @param unread whether some file that may hold source was damaged, too large, of an unknown kind or passed over
 * @param unreadFiles a sentence for each such file, with the reason; they are among the notes too
 * @param storedTexts see {@link #stored}
 * @param tables the files with tables that were worked by hand, the latest upload's first
 */
public record Sources(
        List<SourceFile> files,
        List<String> notes,
        boolean unread,
        List<String> unreadFiles,
        Map<SourceFile, String> storedTexts,
        List<HandIn> tables) {
    public Sources(List<SourceFile> files, List<String> notes, boolean unread) {
        this(files, notes, unread, List.of(), Map.of(), List.of());
    }

    /** The code and the tables. */
    public List<SourceFile> all() {
        return Stream.concat(files.stream(), tables.stream().map(HandIn::file)).toList();
    }

    /** A file's text with its own line endings and byte-order mark. Empty for code taken out of a page or a fence. */
    public Optional<String> stored(String path) {
        return files.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .map(storedTexts::get);
    }

    /** Of Java alone. */
    public static Sources read(Submission submission) throws IOException, RefusedSubmissionException {
        return read(submission, Set.of(Language.JAVA), false);
    }

    /** The latest upload, and from earlier ones the files whose classes it does not replace. */
    public static Sources read(Submission submission, Set<Language> languages, boolean wantsTables)
            throws IOException, RefusedSubmissionException {
        Unpacker latest = Unpacker.of(submission.entries(), languages, wantsTables);
        List<Unpacker> uploads = new ArrayList<>(List.of(latest));
        for (List<Entry> upload : submission.earlier()) {
            uploads.add(Unpacker.of(upload, languages, wantsTables));
        }
        Precedence precedence =
                new Precedence(uploads.stream().map(Unpacker::sources).toList());
        uploads.forEach(upload -> precedence.admitOthers(upload.otherSources()));

        List<SourceFile> files = new ArrayList<>();
        Map<SourceFile, String> stored = new HashMap<>();
        for (FoundSource source : precedence.chosen) {
            files.add(source.file());
            source.stored().ifPresent(text -> stored.put(source.file(), text));
        }
        List<String> unreadFiles =
                new ArrayList<>(latest.unread.worthALook(precedence.chosen, wantsTables, !latest.tables.isEmpty()));
        List<HandIn> tables = uploads.stream()
                .flatMap(upload -> upload.tables.stream()
                        .sorted(Comparator.comparing((HandIn each) ->
                                        Precedence.copyNumber(each.file().path()))
                                .reversed()))
                .toList();
        for (Unpacker earlier : uploads.subList(1, uploads.size())) {
            earlier.unread.overLimits().forEach(sentence -> unreadFiles.add("In an earlier upload, " + sentence));
        }
        unreadFiles.addAll(precedence.passedOver);
        if (files.isEmpty() && tables.isEmpty() && unreadFiles.isEmpty()) {
            submission
                    .entries()
                    .forEach(entry -> unreadFiles.add(entry.path() + " holds no "
                            + (languages.isEmpty() ? "table." : Language.anyOf(languages) + " source.")));
        }
        Set<String> notes = new LinkedHashSet<>(submission.notes());
        notes.addAll(unreadFiles);
        notes.addAll(latest.unread.worthANote());
        notes.addAll(precedence.notes);
        return new Sources(files, List.copyOf(notes), !unreadFiles.isEmpty(), unreadFiles, stored, tables);
    }
}
