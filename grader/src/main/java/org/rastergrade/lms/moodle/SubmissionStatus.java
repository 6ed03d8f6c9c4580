package org.rastergrade.lms.moodle;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.support.table.CalendarWords;
import org.rastergrade.support.table.WrittenTimes;

/**
 * What a worksheet's row says about time. The times are in the zone of whoever downloaded it.
 *
 * @param state such as "Submitted for grading"; empty where the worksheet has no status
 * @param due the student's deadline, which is shown only once some student has an override
 * @param overdue by how much the work is late, or is still missing
 */
record SubmissionStatus(
        String state,
        Optional<LocalDateTime> submitted,
        Optional<LocalDateTime> due,
        Optional<LocalDateTime> extension,
        Optional<LateRemark> overdue) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    /** Nothing but the word tells it from submitted work, so other languages than these go unnoticed. */
    private static final Set<String> REOPENED = Set.of(
            "Reopened",
            "Erneut geöffnet",
            "Rouvert",
            "Reabierto",
            "Reoberta",
            "Reaberto",
            "Reaberta",
            "Berrirekita",
            "Riaperto",
            "Heropend",
            "Återöppnad",
            "Redeschis",
            "Vėl atidarytas",
            "Tekrar açıldı",
            "Άνοιξε ξανά",
            "Разрешен повторный ответ",
            "Дозволено перездати",
            "أُعيد فتحه",
            "دوبارہ کھول دیا گیا",
            "再オープン",
            "다시 오픈됨",
            "重新开启");

    /** A status is the state and then remarks, between dashes. Lateness is the first, and only an extension has a date. */
    static SubmissionStatus parse(String status, String submitted, String due) {
        List<String> parts = List.of(status.split(" -( |$)", -1));
        Optional<LocalDateTime> extension = Optional.empty();
        Optional<LateRemark> overdue = Optional.empty();
        for (int index = 1; index < parts.size(); index++) {
            String remark = CalendarWords.plain(parts.get(index));
            if (YEAR.matcher(remark).find()) {
                extension = WrittenTimes.parse(String.join(" ", parts.subList(index, parts.size())));
                break;
            }
            overdue = overdue.or(() -> LateRemark.parse(remark));
        }
        return new SubmissionStatus(
                parts.get(0).strip(), WrittenTimes.parse(submitted), WrittenTimes.parse(due), extension, overdue);
    }

    Optional<LocalDateTime> ownDeadline() {
        return extension.or(() -> due);
    }

    boolean isReopened() {
        return REOPENED.contains(state);
    }

    /** "Draft (not submitted)" keeps its brackets in translation. */
    boolean isDraft() {
        return state.matches("(?i)draft.*|.*[(（].*");
    }
}
