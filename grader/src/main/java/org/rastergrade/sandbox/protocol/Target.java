package org.rastergrade.sandbox.protocol;

import java.util.List;

/**
 * The class to look for in a submission.
 *
 * @param interfaceName the interface, as a simple name in the SPI
 * @param className the name that the exercise gives, or empty
 * @param otherNames the names that the run's other exercises give
 * @param mendsSlips whether small compile errors are to be mended
 */
public record Target(String interfaceName, String className, List<String> otherNames, boolean mendsSlips) {
    public Target(String interfaceName, String className, List<String> otherNames) {
        this(interfaceName, className, otherNames, false);
    }
}
