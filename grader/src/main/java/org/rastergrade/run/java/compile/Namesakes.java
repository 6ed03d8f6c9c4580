package org.rastergrade.run.java.compile;

import static org.rastergrade.run.java.compile.ClassFinder.preferring;

import java.util.List;
import org.rastergrade.run.protocol.Leftovers;

/** Tells a student's work from the copies of that class which were left beside it. */
final class Namesakes {
    private Namesakes() {}

    /** Leaves out an untouched stub, then what is in a backup folder, then a file that has lost its class's name. */
    static List<ClassFinder.Candidate> withoutLeftovers(List<ClassFinder.Candidate> candidates) {
        if (candidates.stream().map(each -> each.type().simpleName()).distinct().count() > 1) {
            return candidates;
        }
        List<ClassFinder.Candidate> rest =
                preferring(candidates, each -> !each.type().stub());
        rest = preferring(
                rest, each -> !Leftovers.isAmong(each.file().source().path().replaceFirst("[^/]*$", "")));
        return preferring(
                rest, each -> each.file().source().fileName().equals(each.type().simpleName() + ".java"));
    }
}
