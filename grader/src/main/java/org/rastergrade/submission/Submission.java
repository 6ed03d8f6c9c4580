package org.rastergrade.submission;

import java.util.List;
import org.rastergrade.results.Origin;

/**
 * One student's, or one group's, files.
 *
 * @param name the person's name, where it is known
 * @param notes choices that were made about the files
 */
public record Submission(String id, String name, Origin origin, List<Entry> entries, List<String> notes) {}
