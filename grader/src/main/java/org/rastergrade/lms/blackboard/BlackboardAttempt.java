package org.rastergrade.lms.blackboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastergrade.input.submission.Entry;

/** One attempt: its sidecar, and the student's files under the names that the student gave them. */
final class BlackboardAttempt {
    final String time;
    private BlackboardSidecar sidecar = BlackboardSidecar.NONE;

    /** Each file, with the name that follows the attempt's prefix. */
    private final Map<Entry, String> attached = new LinkedHashMap<>();

    BlackboardAttempt(String time) {
        this.time = time;
    }

    /** The sidecar is the entry that has no name of its own. */
    void add(Entry entry, @Nullable String ownName) {
        if (ownName == null) {
            sidecar = BlackboardSidecar.parse(entry.text());
        } else {
            attached.put(entry, ownName);
        }
    }

    BlackboardSidecar sidecar() {
        return sidecar;
    }

    List<Entry> files() {
        List<Entry> files = new ArrayList<>();
        attached.forEach(
                (entry, name) -> files.add(entry.at(sidecar.originalNames().getOrDefault(entry.path(), name))));
        for (int index = 0; index < sidecar.typed().size(); index++) {
            String text = sidecar.typed().get(index);
            String name = (index == 0 ? "typed-text" : "typed-comment") + (text.startsWith("<") ? ".html" : ".txt");
            files.add(new Entry(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8))));
        }
        return files;
    }

    boolean mayHoldSource() {
        return files().stream().anyMatch(Entry::mayHoldSource);
    }
}
