package org.rastergrade.run.java.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.Target;

/** Picks the class that an exercise grades, and the files that it needs. */
final class ClassFinder {
    /** A class and its file. */
    record Candidate(Outline file, Outline.Declared type) {
        @Override
        public String toString() {
            return type.binaryName().replace('$', '.') + " in " + file.source().path();
        }
    }

    private final List<Outline> files;
    private final List<Candidate> declared = new ArrayList<>();

    ClassFinder(List<Outline> files) {
        this.files = files;
        for (Outline file : files) {
            file.types().forEach(type -> declared.add(new Candidate(file, type)));
        }
    }

    /** The classes with the best claim: those of the exercise's name, or else those that no other exercise names. */
    List<Candidate> candidates(Target target) {
        List<Candidate> named = implementers(target)
                .filter(each -> isNamed(each.type(), target.className()))
                .toList();
        if (!named.isEmpty() || damagedFileOf(target).isPresent()) {
            return preferring(
                    withoutTests(named),
                    each -> !each.type().stub()
                            || !isNamedExactly(each, target)
                            || named.stream().allMatch(other -> isNamedExactly(other, target)));
        }
        return unclaimed(target);
    }

    private static boolean isNamedExactly(Candidate candidate, Target target) {
        return target.className().endsWith(candidate.type().simpleName());
    }

    /** The classes that fit the exercise, and that no other exercise names. */
    List<Candidate> unclaimed(Target target) {
        return withoutTests(implementers(target)
                .filter(each -> target.otherNames().stream().noneMatch(name -> isNamed(each.type(), name)))
                .toList());
    }

    private Stream<Candidate> implementers(Target target) {
        Set<String> heirs = withHeirs(target.interfaceName());
        return declared.stream()
                .filter(each -> each.type().concrete()
                        && each.type().supertypes().stream().anyMatch(heirs::contains));
    }

    private static List<Candidate> withoutTests(List<Candidate> candidates) {
        return preferring(candidates, each -> !each.file().isTest());
    }

    /** Those that pass the test, or all of them where none does. */
    static List<Candidate> preferring(List<Candidate> candidates, Predicate<Candidate> test) {
        List<Candidate> preferred = candidates.stream().filter(test).toList();
        return preferred.isEmpty() ? candidates : preferred;
    }

    private static boolean isNamed(Outline.Declared type, String name) {
        return !name.isEmpty() && dotted(type.binaryName()).endsWith(dotted(name));
    }

    /** Students write DDALine for DdaLine. */
    private static String dotted(String className) {
        return "." + className.replace('$', '.').toLowerCase(Locale.ROOT);
    }

    /** The simple names of an interface and of all that inherits from it. */
    private Set<String> withHeirs(String interfaceName) {
        Map<String, List<String>> subtypes = new HashMap<>();
        for (Candidate each : declared) {
            for (String supertype : each.type().supertypes()) {
                subtypes.computeIfAbsent(supertype, key -> new ArrayList<>())
                        .add(each.type().simpleName());
            }
        }
        Set<String> heirs = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(interfaceName));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (heirs.add(name)) {
                waiting.addAll(subtypes.getOrDefault(name, List.of()));
            }
        }
        return heirs;
    }

    /** The file that is meant to hold the named class, when a syntax error hides it. Another class must not stand in. */
    private Optional<Outline> damagedFileOf(Target target) {
        return files.stream()
                .filter(file -> !file.sound() && holds(file, target.className()))
                .findFirst();
    }

    private static boolean holds(Outline file, String className) {
        return file.source().fileName().equalsIgnoreCase(className + ".java")
                || file.types().stream().anyMatch(type -> isNamed(type, className));
    }

    /** Where no class was found: the file whose errors are the likely reason. */
    Optional<Outline> suspect(Target target) {
        return damagedFileOf(target)
                .or(() -> files.stream()
                        .filter(file -> !file.sound()
                                && !file.isTest()
                                && target.otherNames().stream().noneMatch(name -> holds(file, name)))
                        .filter(file -> file.source().text().contains(target.interfaceName())
                                || !file.source().text().contains("implements"))
                        .findFirst());
    }

    List<Candidate> declared() {
        return declared;
    }

    /** The root and every file that it reaches by name, leaving out the given ones. */
    List<Outline> needs(Outline root, Set<String> avoidedPaths) {
        List<Outline> needed = new ArrayList<>(List.of(root));
        Set<String> provided = new HashSet<>();
        root.types().forEach(type -> provided.add(type.binaryName()));
        for (int next = 0; next < needed.size(); next++) {
            Outline user = needed.get(next);
            // Of two helpers with one name, the one beside the user is meant.
            List<Candidate> nearestFirst = declared.stream()
                    .filter(each -> user.mentions().contains(each.type().simpleName()))
                    .sorted(Comparator.comparing(each -> !folder(each.file()).equals(folder(user))))
                    .toList();
            for (Candidate helper : nearestFirst) {
                Outline file = helper.file();
                if (helper.type().topLevel()
                        && !provided.contains(helper.type().binaryName())
                        && !avoidedPaths.contains(file.source().path())) {
                    needed.add(file);
                    file.types().forEach(type -> provided.add(type.binaryName()));
                }
            }
        }
        return needed;
    }

    private static String folder(Outline file) {
        String path = file.source().path();
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
