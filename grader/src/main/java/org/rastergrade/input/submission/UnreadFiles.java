package org.rastergrade.input.submission;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.run.Language;

/** The files of a submission that gave no source. The less source there is, the more of them deserve a look. */
final class UnreadFiles {
    private static final int MAX_NAMED = 10;

    private final Sentences likelySource = new Sentences();
    private final Sentences largeLibraries = new Sentences();
    private final Sentences overLimits = new Sentences();
    private final Sentences documents = new Sentences();
    private final Sentences others = new Sentences();

    /** A project can hold thousands of pictures, so only the first few are named. */
    private static final class Sentences {
        private final List<String> named = new ArrayList<>();
        private int more;

        void add(String sentence) {
            if (named.size() < MAX_NAMED) {
                named.add(sentence);
            } else {
                more++;
            }
        }

        List<String> all() {
            List<String> all = new ArrayList<>(named);
            if (more > 0) {
                all.add((more == 1 ? "1 more file was" : more + " more files were") + " not read either.");
            }
            return all;
        }
    }

    /** {@code reason} continues a sentence that begins with the path. */
    void add(Entry entry, String reason) {
        String sentence = entry.path() + " " + reason + ".";
        if (entry.kind() == FileKind.JAVA || (entry.kind().isArchive() && !Clutter.isLibrary(entry.path()))) {
            likelySource.add(sentence);
        } else if (entry.kind() == FileKind.DOCUMENT) {
            documents.add(sentence);
        } else {
            others.add(sentence);
        }
    }

    /** {@code outcome} is such as "was not read", and {@code limit} such as "500 kB for one file". */
    void addOverLimit(Entry entry, String outcome, String limit) {
        boolean isLibrary = Clutter.isLibrary(entry.path()) || Language.isHeader(entry.path());
        (isLibrary ? largeLibraries : overLimits)
                .add(entry.path() + " " + outcome + " because of the grader's limit of " + limit + ".");
    }

    /** Beside source files, a document is taken to be a report, unless a table was asked for and none was found. */
    List<String> worthALook(List<FoundSource> graded, boolean wantsTables, boolean hasTables) {
        List<String> sentences = likelySource.all();
        sentences.addAll(overLimits.all());
        boolean lacksTable = wantsTables && !hasTables;
        if (lacksTable || graded.stream().noneMatch(source -> source.kind().isSource())) {
            sentences.addAll(documents.all());
        }
        if (lacksTable || (graded.isEmpty() && !hasTables)) {
            sentences.addAll(largeLibraries.all());
            sentences.addAll(others.all());
        }
        return sentences;
    }

    /** What the student's page names even where nobody need look at it. */
    List<String> worthANote() {
        List<String> sentences = documents.all();
        sentences.addAll(largeLibraries.all());
        return sentences;
    }

    List<String> overLimits() {
        return overLimits.all();
    }
}
