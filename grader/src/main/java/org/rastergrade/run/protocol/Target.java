package org.rastergrade.run.protocol;

import java.util.List;
import java.util.stream.Stream;

/**
 * The class to look for in a submission.
 *
 * @param interfaceName the simple name of an interface of the SPI, or of one of the instructor's own
 * @param className the name that the exercise gives, or empty
 * @param otherNames the names that the run's other exercises give, and those of answers that they have taken
 * @param ownInterfaces the sources of the interfaces that the run's exercises declare themselves
 * @param mendsSlips whether small compile errors are to be mended
 */
public record Target(
        String interfaceName,
        String className,
        List<String> otherNames,
        List<SourceFile> ownInterfaces,
        boolean mendsSlips) {
    public Target(String interfaceName, String className, List<SourceFile> ownInterfaces) {
        this(interfaceName, className, List.of(), ownInterfaces, false);
    }

    /** The same, where that class or function answers another exercise. */
    public Target without(String taken) {
        List<String> names =
                Stream.concat(otherNames.stream(), Stream.of(taken)).toList();
        return new Target(interfaceName, className, names, ownInterfaces, mendsSlips);
    }

    public Target withoutMends() {
        return new Target(interfaceName, className, otherNames, ownInterfaces, false);
    }
}
