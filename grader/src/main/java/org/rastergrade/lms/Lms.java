package org.rastergrade.lms;

import java.util.Locale;
import java.util.stream.Stream;
import org.rastergrade.lms.blackboard.Blackboard;
import org.rastergrade.lms.brightspace.Brightspace;
import org.rastergrade.lms.canvas.Canvas;
import org.rastergrade.lms.moodle.Moodle;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.lms.sakai.Sakai;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;

/** Where submissions come from. Another LMS is a package with a {@link Platform}, and a line here. */
public enum Lms {
    /** No LMS: one folder, archive or source file for each student. */
    FOLDER(new NoPlatform()),
    BRIGHTSPACE(new Brightspace()),
    BLACKBOARD(new Blackboard()),
    SAKAI(new Sakai()),
    MOODLE(new Moodle()),
    /** Last, because its file names are the easiest to mistake. */
    CANVAS(new Canvas());

    @SuppressWarnings("ImmutableEnumChecker") // No platform has any state.
    private final Platform platform;

    Lms(Platform platform) {
        this.platform = platform;
    }

    public static Lms of(String id) {
        for (Lms lms : values()) {
            if (lms.id().equalsIgnoreCase(id)) {
                return lms;
            }
        }
        throw new BadInputException(
                Spelling.unknown("LMS", id, Stream.of(values()).map(Lms::id).toList()));
    }

    public Platform platform() {
        return platform;
    }

    public boolean has(NamingHabit habit) {
        return platform.namingHabits().contains(habit);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return this == FOLDER ? "a plain folder" : name().charAt(0) + id().substring(1);
    }
}
