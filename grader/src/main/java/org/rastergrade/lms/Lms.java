package org.rastergrade.lms;

import java.util.Arrays;
import java.util.Locale;
import org.rastergrade.document.Spelling;
import org.rastergrade.fault.BadInputException;

/** Where submissions come from. */
public enum Lms {
    /** No LMS: one folder, archive or source file for each student. */
    FOLDER,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE,
    SAKAI;

    public static Lms of(String id) {
        return Arrays.stream(values())
                .filter(lms -> lms.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Spelling.unknown(
                        "LMS", id, Arrays.stream(values()).map(Lms::id).toList())));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return this == FOLDER ? "a plain folder" : name().charAt(0) + id().substring(1);
    }
}
