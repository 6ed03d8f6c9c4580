package org.rastergrade.results;

import java.util.List;

/**
 * A whole run.
 *
 * @param lms the LMS that the download came from, or "folder"
 * @param isolation the layers that were on
 * @param notices what the instructor should look at, apart from single results
 */
public record Results(
        int format,
        String title,
        String lms,
        List<String> isolation,
        List<String> notices,
        List<SubmissionResult> submissions) {
    public static final int FORMAT = 1;
}
