package org.rastergrade.run;

import java.util.List;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.trace.LibraryLines;

/**
 * What an exercise asks for, as much as a language has to know of it.
 *
 * @param type the interface, whose method gives a function its name and its parameters
 * @param rivals the class names of the run's other exercises whose method has the same name
 * @param watchesFractions whether it matters if the drawing depends on real arithmetic
 */
public record Task(Target target, Class<?> type, List<String> rivals, LibraryLines lines, boolean watchesFractions) {
    public Task without(String takenAnswer) {
        return new Task(target.without(takenAnswer), type, rivals, lines, watchesFractions);
    }
}
