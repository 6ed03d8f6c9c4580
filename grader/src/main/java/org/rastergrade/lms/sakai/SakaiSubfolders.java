package org.rastergrade.lms.sakai;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the folder of a student's files from that of the instructor's. Both have translated names.
 *
 * @param feedback the name of the instructor's folder, or empty if the download shows none
 */
record SakaiSubfolders(String feedback) {
    private static final Pattern FEEDBACK_WORD = Pattern.compile(
            "(?iu)feedback|coment|comment|troaction|retroaliment|retroacci|ckmeldung|terkoppling|geri ?bildirim|フィードバック|反馈");

    /** Takes the subfolder of every file, with the students who have a file in it. */
    static SakaiSubfolders of(Map<String, Set<String>> studentsBySubfolder) {
        for (String name : studentsBySubfolder.keySet()) {
            if (FEEDBACK_WORD.matcher(name).find()) {
                return new SakaiSubfolders(name);
            }
        }
        // In any other language: more students hand files in than are handed files back.
        List<Map.Entry<String, Set<String>>> rarestFirst = new ArrayList<>(studentsBySubfolder.entrySet());
        rarestFirst.sort(Comparator.comparingInt(each -> each.getValue().size()));
        boolean clear = rarestFirst.size() == 2
                && rarestFirst.get(0).getValue().size()
                        < rarestFirst.get(1).getValue().size()
                && rarestFirst.get(1).getValue().containsAll(rarestFirst.get(0).getValue());
        return new SakaiSubfolders(clear ? rarestFirst.get(0).getKey() : "");
    }

    boolean isFeedback(String subfolder) {
        return !subfolder.isEmpty()
                && (subfolder.equals(feedback)
                        || FEEDBACK_WORD.matcher(subfolder).find());
    }
}
