package org.rastergrade.lms.moodle;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.lms.gradebook.ImportFile;

/**
 * How to upload a grading worksheet. Where Moodle grants attempts automatically, it opens one whenever it saves a grade
 * or a comment, and the worksheet does not show that setting.
 */
final class WorksheetSteps {
    private static final String OVERWRITE =
            "\"Allow updating records that have been modified more recently in Moodle than in the spreadsheet\"";

    private WorksheetSteps() {}

    /** {@code unreadDates} is whether Moodle will take the file's rows for older than its own records. */
    static List<String> of(ImportFile file, boolean unreadDates) {
        List<String> steps = new ArrayList<>();
        steps.add(settings(file));
        String upload =
                "Open the assignment's submissions, choose \"Upload grading worksheet\" among its actions, and upload "
                        + file.comments().map(Object::toString).orElse(file.name())
                        + " with Encoding UTF-8 and Separator "
                        + file.separatorName() + ". Keep Moodle in the worksheet's language.";
        steps.add(upload);
        steps.add(overwriting(unreadDates) + " Confirm the list of changes.");
        if (file.comments().isPresent()) {
            steps.add(
                    "Upload " + file.name()
                            + " in the same way, and this time tick that option in any case, or Moodle skips the grades."
                            + " Never upload the comments after the grades: that empties the grade of anyone who was granted another attempt.");
        }
        if (file.hasZeros()) {
            steps.add("Check the zeros, which some versions of Moodle ignore.");
        }
        steps.add(
                "If the assignment uses a marking workflow, select the students and change their marking state to \"Released\"."
                        + " Until then the gradebook stays empty.");
        return steps;
    }

    private static String settings(ImportFile file) {
        String worksheet =
                "In the assignment's settings in Moodle, see that \"Offline grading worksheet\" is ticked under"
                        + " \"Feedback types\". It is off by default. Then look at \"Grant attempts\", if it is there. ";
        if (file.graded().stream().anyMatch(student -> !student.group().isEmpty())) {
            return worksheet
                    + "Set it to \"Manually\" until you are done, or each member's grade may use up one of the group's attempts.";
        }
        String workflow =
                "If it is \"Automatically\" and there is a marking workflow, set it to \"Manually\" until you are done,"
                        + " or the grades never reach the gradebook.";
        String comments = file.comments().isPresent()
                ? "If it is \"Automatically\" (not \"until pass\"), the comments would use up one of each student's attempts:"
                        + " export again with --no-comments. "
                : "";
        return worksheet + comments + workflow;
    }

    private static String overwriting(boolean unreadDates) {
        return unreadDates
                ? "Tick " + OVERWRITE
                        + ". Moodle cannot read the dates in this file, and would skip everyone who was graded before."
                : "If you have uploaded grades or feedback since you downloaded the worksheet, tick " + OVERWRITE + ".";
    }
}
