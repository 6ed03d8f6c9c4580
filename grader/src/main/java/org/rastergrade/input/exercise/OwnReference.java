package org.rastergrade.input.exercise;

import java.nio.file.Path;
import java.util.List;
import org.rastergrade.algorithm.Input;

/**
 * An instructor's own solution.
 *
 * @param className the class in it, or empty for the only one that fits
 * @param wrong solutions that {@code validate} expects to lose marks
 * @param algorithm the algorithm that the exercise names as well, and whose place this takes; or empty
 * @param trials the inputs on which {@code validate} looks for what the cases overlook
 */
public record OwnReference(Path source, String className, List<Path> wrong, String algorithm, List<Input> trials) {}
