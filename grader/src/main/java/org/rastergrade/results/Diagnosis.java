package org.rastergrade.results;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A mistake that was proven, or what was seen where none was.
 *
 * @param id stays the same from release to release
 * @param title the mistake in a few words, with which the message begins
 * @param cost in points
 * @param places the lines that must change; none where no repair has shown them
 */
public record Diagnosis(String id, String title, String message, double cost, List<Place> places) {
    public Diagnosis reworded(UnaryOperator<String> change) {
        return new Diagnosis(id, change.apply(title), change.apply(message), cost, places);
    }

    /** The message without its title. */
    public String detail() {
        return message.startsWith(title + ". ") ? message.substring(title.length() + 2) : message;
    }
}
