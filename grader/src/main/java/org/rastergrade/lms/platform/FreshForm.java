package org.rastergrade.lms.platform;

import java.util.List;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.results.Origin;

/** An import file that is written without an exported gradebook. */
public interface FreshForm {
    /**
     * The column that the file is for.
     *
     * @param byUsername whether students are known by usernames, and not by the ids of this LMS's download
     * @param commented whether to write comments, where the LMS takes them
     */
    record Item(String title, String maximum, boolean byUsername, boolean commented) {}

    /** One student's cells. */
    record Grade(String id, String name, String score, String comment) {}

    List<List<String>> frame(Item item);

    List<String> row(Item item, Grade grade);

    List<String> importSteps(Item item, ImportFile file);

    /** The id from the download that the importer knows, or empty. */
    default String id(Origin origin) {
        return origin.key();
    }

    default List<String> warnings(Item item) {
        return List.of();
    }
}
