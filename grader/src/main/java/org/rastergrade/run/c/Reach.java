package org.rastergrade.run.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.protocol.SourceFile;

/** The files of a submission that its answer needs, and the names in them that the drawing can come to. */
final class Reach {
    static final Pattern INCLUDE =
            Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+([<\"])\\h*+([^>\"\\n]*[^>\"\\n\\h])\\h*+[>\"]");
    private static final Pattern PROTOTYPE =
            Pattern.compile("(?U)\\b(?!return|else)\\w++[\\s*&]++(\\w++)\\s*+\\([^(){}]*+\\)\\s*+(?:const\\s*+)?;");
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
    private final Map<String, List<CFile.Part>> functions = new HashMap<>();
    private final Set<String> prototypes = new HashSet<>();
    private final Set<String> headers = new HashSet<>();

    /** Functions that are reached, and whose own uses are still to be added. */
    private final Deque<CFile.Part> toFollow = new ArrayDeque<>();

    Reach(List<SourceFile> sources, Definition answer) {
        this.answer = answer;
        all = sources.stream().map(CFile::new).toList();
        home = all.stream()
                .filter(file -> file.source.path().equals(answer.file().path()))
                .findFirst()
                .orElseThrow();
        use(answer.name());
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
        if (!files.add(file)) {
            return;
        }
        file.alwaysUsed().forEach(this::use);
        PROTOTYPE.matcher(file.code).results().forEach(found -> prototypes.add(found.group(1)));
        Set<String> definedThere =
                file.definitions.stream().map(Definition::name).collect(Collectors.toSet());
        for (CFile.Part part : file.parts) {
            if (isOwnCopy(part, file, definedThere)) {
                ownCopies.add(part);
            } else if (part.isFunction()) {
                functions.computeIfAbsent(part.name(), key -> new ArrayList<>()).add(part);
                followIfReached(part);
            }
        }
        for (MatchResult include : INCLUDE.matcher(file.source.text()).results().toList()) {
            headers.add(Headers.standingFor(include.group(2)).orElse(include.group(2)));
            included(include, file).ifPresent(this::addFile);
        }
    }

    /** A plot of the student's own that only prints or stores was for trying the program out, and gives way to ours. */
    private boolean isOwnCopy(CFile.Part part, CFile file, Set<String> definedThere) {
        if (!DRAWING_CALLS.contains(part.name())) {
            return false;
        }
        String head = file.code.substring(part.start(), file.code.indexOf('{', part.start()));
        int parameters = StringUtils.countMatches(head, ',') + 1;
        boolean handsOn = part.uses().stream()
                .anyMatch(name -> !name.equals(part.name())
                        && (DRAWING_CALLS.contains(name)
                                || name.matches("glVertex.*|line")
                                || definedThere.contains(name)));
        return head.contains("void")
                && (part.name().equals("decision") ? parameters == 1 : parameters == 2 || parameters == 3)
                && !handsOn;
    }

    Set<String> definedNames() {
        Set<String> defined = new TreeSet<>(functions.keySet());
        defined.add(answer.name());
        return defined;
    }

    private void use(String name) {
        if (names.add(name)) {
            functions.getOrDefault(name, List.of()).forEach(this::followIfReached);
        }
    }

    private void followIfReached(CFile.Part function) {
        if (isReached(function)) {
            toFollow.add(function);
        }
    }

    private void reach() {
        while (!toFollow.isEmpty()) {
            toFollow.remove().uses().forEach(this::use);
        }
    }

    boolean isReached(CFile.Part function) {
        return !ownCopies.contains(function)
                && names.contains(function.name())
                && !function.name().equals("main");
    }

    private boolean addUnitForMissingFunction() {
        Optional<CFile> helper = all.stream()
                .filter(file -> !files.contains(file) && !Language.isHeader(file.source.path()))
                .filter(file -> file.parts.stream().anyMatch(part -> isMissing(part.name())))
                .max(Comparator.comparingInt(file -> closeness(file, home)));
        helper.ifPresent(this::addUnit);
        return helper.isPresent();
    }

    /** Another lab's file may define a function that this one means the library's by, so it takes a prototype. */
    private boolean isMissing(String name) {
        return prototypes.contains(name)
                && names.contains(name)
                && !functions.containsKey(name)
                && !name.equals(answer.name())
                && !Headers.BY_FUNCTION.containsKey(name);
    }

    private static int closeness(CFile first, CFile second) {
        return StringUtils.getCommonPrefix(first.source.path(), second.source.path())
                .length();
    }

    /** A copy of one of our headers gives way. A graphics.h that is not Borland's is the student's own. */
    Optional<CFile> included(MatchResult include, CFile from) {
        String name = include.group(2).replaceFirst("^.*[/\\\\]", "");
        boolean isOurs = Headers.standingFor(name).isPresent();
        return all.stream()
                .filter(file -> file.source.fileName().equalsIgnoreCase(name) && !file.equals(from))
                .filter(file -> include.group(1).equals("\"")
                        && (!isOurs || (name.equalsIgnoreCase("graphics.h") && !file.code.contains("initgraph"))))
                .max(Comparator.comparingInt(file -> closeness(file, from)));
    }

    boolean includes(String header) {
        return headers.contains(header);
    }
}
