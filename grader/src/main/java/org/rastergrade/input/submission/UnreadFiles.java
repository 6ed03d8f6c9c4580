package org.rastergrade.input.submission;

import java.util.ArrayList;
import java.util.List;

/** The files of a submission that gave no source. The less source there is, the more of them deserve a look. */
final class UnreadFiles {
    private static final int MAX_NAMED = 10;

    private final Sentences likelySource = new Sentences();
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

    /** Beside source files, a document is taken to be a report, unless a table was asked for and none was found. */
    List<String> worthALook(List<FoundSource> graded, boolean wantsTables, boolean hasTables) {
        List<String> sentences = likelySource.all();
        boolean lacksTable = wantsTables && !hasTables;
        if (lacksTable || graded.stream().noneMatch(source -> source.kind().isSource())) {
            sentences.addAll(documents.all());
        }
        if (lacksTable || (graded.isEmpty() && !hasTables)) {
            sentences.addAll(others.all());
        }
        return sentences;
    }

    List<String> documents() {
        return documents.all();
    }
}
