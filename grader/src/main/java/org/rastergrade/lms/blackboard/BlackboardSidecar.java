package org.rastergrade.lms.blackboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text file that Blackboard adds to each attempt. Its labels are translated, so it is read by its shape.
 *
 * @param originalNames the student's name for each file, by its name in the download
 * @param typed what the student typed in place of a file or beside it, and as a comment
 */
record BlackboardSidecar(String name, String username, Map<String, String> originalNames, List<String> typed) {
    static final BlackboardSidecar NONE = new BlackboardSidecar("", "", Map.of(), List.of());

    private static final Pattern STUDENT = Pattern.compile("[^:：\\n]*[:：] *(.*?) *\\(([^()\\n]+)\\) *\\n");
    private static final Pattern FILE = Pattern.compile("(?m)^\\t[^:：\\n]*[:：] *(.+)\\n\\t[^:：\\n]*[:：] *(.+)$");
    private static final Pattern BLOCK_LABEL = Pattern.compile("\\n\\n\\p{L}[\\p{L}\\p{M}\\h'’]*[:：] *\\n");

    /** An empty block holds one sentence that says so. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[^\\n<{;/]*");

    static BlackboardSidecar parse(String text) {
        List<MatchResult> labels = BLOCK_LABEL.matcher(text).results().toList();
        List<String> typed = new ArrayList<>();
        String files = text;
        if (labels.size() >= 3) {
            // What is typed may hold lines that look like labels, but the blocks of comments and files come last.
            MatchResult comments = labels.get(labels.size() - 2);
            MatchResult last = labels.get(labels.size() - 1);
            typed.add(text.substring(labels.get(0).end(), comments.start()).strip());
            typed.add(text.substring(comments.end(), last.start()).strip());
            typed.removeIf(PLACEHOLDER.asMatchPredicate());
            files = text.substring(last.end());
        }
        Map<String, String> originalNames = new HashMap<>();
        for (MatchResult file : FILE.matcher(files).results().toList()) {
            originalNames.put(file.group(2).strip(), file.group(1).strip());
        }
        Matcher student = STUDENT.matcher(text + "\n");
        return student.lookingAt()
                ? new BlackboardSidecar(student.group(1), student.group(2), originalNames, typed)
                : new BlackboardSidecar("", "", originalNames, typed);
    }
}
