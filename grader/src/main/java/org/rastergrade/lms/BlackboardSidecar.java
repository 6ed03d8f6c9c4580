package org.rastergrade.lms;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text file that Blackboard adds to each attempt. Its labels are translated, so it is read by its shape.
 *
 * @param originalNames the student's name for each file, by its name in the download
 */
record BlackboardSidecar(String name, String username, Map<String, String> originalNames) {
    static final BlackboardSidecar NONE = new BlackboardSidecar("", "", Map.of());

    private static final Pattern STUDENT = Pattern.compile("[^:：\\n]*[:：] *(.*?) *\\(([^()\\n]+)\\) *\\n");
    private static final Pattern FILE = Pattern.compile("(?m)^\\t[^:：\\n]*[:：] *(.+)\\n\\t[^:：\\n]*[:：] *(.+)$");

    static BlackboardSidecar parse(String text) {
        Map<String, String> originalNames = new HashMap<>();
        FILE.matcher(text)
                .results()
                .forEach(file ->
                        originalNames.put(file.group(2).strip(), file.group(1).strip()));
        Matcher student = STUDENT.matcher(text + "\n");
        return student.lookingAt()
                ? new BlackboardSidecar(student.group(1), student.group(2), originalNames)
                : new BlackboardSidecar("", "", originalNames);
    }
}
