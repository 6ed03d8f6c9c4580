package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.rastergrade.lms.roster.GroupList;
import picocli.CommandLine.Option;

/** The file that says who is in which group. */
final class GroupsOption {
    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description =
                    "The members of groups, where the download does not name them: the LMS's group export, or a CSV with the columns group and student.")
    Optional<Path> file = Optional.empty();

    GroupList read() {
        return file.map(GroupList::read).orElse(GroupList.NONE);
    }
}
