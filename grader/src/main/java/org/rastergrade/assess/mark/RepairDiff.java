package org.rastergrade.assess.mark;

import static java.util.stream.Collectors.joining;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.run.protocol.SourceFile;

/** A repair as a unified diff, which {@code patch -p1} applies in the submission's folder. */
final class RepairDiff {
    private static final int CONTEXT = 2;
    private static final String NO_LINE_END = "\n\\ No newline at end of file";

    private RepairDiff() {}

    static String of(Sources handedIn, List<SourceFile> repaired) {
        StringBuilder diff = new StringBuilder();
        for (SourceFile file : SourceFile.replaced(handedIn.files(), repaired)) {
            if (!handedIn.files().contains(file)) {
                String read = handedIn.files().stream()
                        .filter(each -> each.path().equals(file.path()))
                        .findFirst()
                        .orElseThrow()
                        .text();
                diff.append(of(file.path(), handedIn.stored(file.path()).orElse(read), file.text()));
            }
        }
        return diff.toString();
    }

    private static String of(String path, String stored, String repaired) {
        List<String> before = lines(stored);
        List<String> bare =
                before.stream().map(line -> line.replaceAll("^\uFEFF|\r$", "")).toList();
        // Lines that stay keep their own ends. Those that are new get the file's usual one.
        List<String> after = new ArrayList<>(before);
        List<AbstractDelta<String>> changes =
                new ArrayList<>(LineChanges.between(bare, lines(repaired)).getDeltas());
        Collections.reverse(changes);
        boolean endsWithReturns = stored.contains("\r\n");
        for (AbstractDelta<String> change : changes) {
            int at = change.getSource().getPosition();
            after.subList(at, at + change.getSource().size()).clear();
            after.addAll(
                    at,
                    change.getTarget().getLines().stream()
                            .map(line -> endsWithReturns && !line.endsWith(NO_LINE_END) ? line + "\r" : line)
                            .toList());
        }
        // A comment in another code page would not match as context, since the diff is in UTF-8.
        int context = stored.chars().skip(1).allMatch(each -> each < 128) ? CONTEXT : 0;
        String name = path + (path.contains(" ") ? "\t" : "");
        List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                "a/" + name, "b/" + name, before, LineChanges.between(before, after), context);
        return diff.stream().map(RepairDiff::withEmptyRangeMended).collect(joining("\n", "", "\n"));
    }

    /** The format gives an empty range by the line before it, and the library by the line after. */
    private static String withEmptyRangeMended(String line) {
        return line.startsWith("@@ ")
                ? Pattern.compile("(\\d+),0 ")
                        .matcher(line)
                        .replaceAll(range -> (Integer.parseInt(range.group(1)) - 1) + ",0 ")
                : line;
    }

    private static List<String> lines(String text) {
        return List.of((text.endsWith("\n") ? text.substring(0, text.length() - 1) : text + NO_LINE_END)
                .split("\n(?!\\\\ No newline)", -1));
    }
}
