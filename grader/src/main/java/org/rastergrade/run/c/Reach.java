package org.rastergrade.run.c;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.protocol.SourceFile;

/** The files of a submission that its answer needs, and the names in them that the drawing can come to. */
final class Reach {
    static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+([<\"])\\h*+([^>\"\\n]+?)\\h*+[>\"]");
    private static final Set<String> DRAWING_CALLS = Set.of("plot", "putpixel", "decision", "vertex");

    final List<CFile> all;
    final CFile home;

    /** The files to compile. */
    final Set<CFile> units = new LinkedHashSet<>();

    /** Those, and the files that they include. */
    final Set<CFile> files = new LinkedHashSet<>();

    final Set<String> names = new TreeSet<>();
    private final Definition answer;
    private final Set<CFile.Part> ownCopies = Collections.newSetFromMap(new IdentityHashMap<>());

    Reach(List<SourceFile> sources, Definition answer) {
        this.answer = answer;
        all = sources.stream().map(CFile::new).toList();
        home = all.stream()
                .filter(file -> file.source.path().equals(answer.file().path()))
                .findFirst()
                .orElseThrow();
        names.add(answer.name());
        addUnit(home);
        do {
            reach();
        } while (addUnitForMissingFunction());
    }

    private void addUnit(CFile unit) {
        units.add(unit);
        addFile(unit);
    }

    private void addFile(CFile file) {
        if (files.add(file)) {
            names.addAll(file.alwaysUsed());
            file.parts.stream().filter(part -> isOwnCopy(part, file)).forEach(ownCopies::add);
            INCLUDE.matcher(file.source.text())
                    .results()
                    .forEach(include -> included(include, file).ifPresent(this::addFile));
        }
    }

    /** A plot of the student's own that only prints or stores was for trying the program out, and gives way to ours. */
    private boolean isOwnCopy(CFile.Part part, CFile file) {
        if (!DRAWING_CALLS.contains(part.name())) {
            return false;
        }
        String head = file.code.substring(part.start(), file.code.indexOf('{', part.start()));
        int parameters = StringUtils.countMatches(head, ',') + 1;
        boolean handsOn = part.uses().stream()
                .anyMatch(name -> !name.equals(part.name())
                        && (DRAWING_CALLS.contains(name)
                                || name.matches("glVertex.*|line")
                                || file.definitions.stream()
                                        .anyMatch(each -> each.name().equals(name))));
        return head.contains("void")
                && (part.name().equals("decision") ? parameters == 1 : parameters == 2 || parameters == 3)
                && !handsOn;
    }

    private Stream<CFile.Part> functions() {
        return files.stream()
                .flatMap(file -> file.parts.stream())
                .filter(part -> part.isFunction() && !ownCopies.contains(part));
    }

    Set<String> definedNames() {
        Set<String> defined = functions().map(CFile.Part::name).collect(Collectors.toCollection(TreeSet::new));
        defined.add(answer.name());
        return defined;
    }

    private void reach() {
        for (int before = 0; before < names.size(); ) {
            before = names.size();
            functions().filter(this::isReached).toList().forEach(part -> names.addAll(part.uses()));
        }
    }

    boolean isReached(CFile.Part function) {
        return !ownCopies.contains(function)
                && names.contains(function.name())
                && !function.name().equals("main");
    }

    private boolean addUnitForMissingFunction() {
        Set<String> missing = new TreeSet<>(names);
        missing.removeAll(definedNames());
        missing.removeAll(Headers.BY_FUNCTION.keySet());
        missing.removeIf(name -> files.stream().noneMatch(file -> declares(file, name)));
        Optional<CFile> helper = all.stream()
                .filter(file -> !files.contains(file) && !Language.isHeader(file.source.path()))
                .filter(file -> file.parts.stream().anyMatch(part -> missing.contains(part.name())))
                .max(Comparator.comparingInt(file -> closeness(file, home)));
        helper.ifPresent(this::addUnit);
        return helper.isPresent();
    }

    /** Another lab's file may define a function that this one means the library's by. */
    private static boolean declares(CFile file, String name) {
        return file.code.contains(name)
                && Pattern.compile("\\b(?!return|else)\\w+[\\s*&]+" + Pattern.quote(name)
                                + "\\s*\\([^(){}]*\\)\\s*(const\\s*)?;")
                        .matcher(file.code)
                        .find();
    }

    private static int closeness(CFile first, CFile second) {
        return StringUtils.getCommonPrefix(first.source.path(), second.source.path())
                .length();
    }

    /** A copy of one of our headers gives way. A graphics.h that is not Borland's is the student's own. */
    Optional<CFile> included(MatchResult include, CFile from) {
        String name = include.group(2).replaceFirst(".*[/\\\\]", "");
        boolean isOurs = Headers.standingFor(name).isPresent();
        return all.stream()
                .filter(file -> file.source.fileName().equalsIgnoreCase(name) && !file.equals(from))
                .filter(file -> include.group(1).equals("\"")
                        && (!isOurs || (name.equalsIgnoreCase("graphics.h") && !file.code.contains("initgraph"))))
                .max(Comparator.comparingInt(file -> closeness(file, from)));
    }

    boolean includes(String header) {
        return files.stream()
                .anyMatch(file -> INCLUDE.matcher(file.source.text())
                        .results()
                        .anyMatch(include -> header.equals(
                                Headers.standingFor(include.group(2)).orElse(include.group(2)))));
    }
}
