package org.rastergrade.run.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/**
 * What the compiler is given of a submission: the functions that the drawing reaches, in the files that it needs. Every
 * line keeps its number. The names and includes that today's compilers would refuse are changed.
 */
final class CProgram {
    /** It is added to a name that a header has too. */
    static final String OWN = "__own";

    static final String CALL_FILE = "call";

    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+([<\"])\\h*+([^>\"\\n]+?)\\h*+[>\"]");
    private static final Pattern ENDLESS_LOOP =
            Pattern.compile("\\b(for\\h*+\\([^;()\\n]*+;)(?=\\h*+;)|\\b(while\\h*+\\(\\h*+)(?:1|true)(?=\\h*+\\))");
    private static final Set<String> BESSEL_FUNCTIONS = Set.of("y0", "y1", "yn", "j0", "j1", "jn");
    private static final Set<String> DRAWING_CALLS = Set.of("plot", "putpixel", "decision", "vertex");
    private static final List<String> C_HEADERS = List.of("stdio.h", "stdlib.h", "math.h");
    private static final List<String> MORE_C_HEADERS = List.of("stdbool.h", "string.h", "limits.h", "conio.h");
    private static final List<String> MORE_CPP_HEADERS = List.of(
            "stdio.h", "stdlib.h", "math.h", "string.h", "limits.h", "algorithm", "string", "vector", "conio.h");

    private final List<CFile> all;
    private final Definition answer;
    private final CFile home;
    private final Set<CFile> units = new LinkedHashSet<>();
    private final Set<CFile> files = new LinkedHashSet<>();
    private final Set<String> reached = new TreeSet<>();
    private final Set<String> renamed = new TreeSet<>(BESSEL_FUNCTIONS);
    private final Set<CFile.Part> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Site> leftOutSites = new ArrayList<>();
    private boolean hasMoreHeaders;

    CProgram(List<SourceFile> sources, Definition answer) {
        this.answer = answer;
        all = sources.stream().map(CFile::new).toList();
        home = all.stream()
                .filter(file -> file.source.path().equals(answer.file().path()))
                .findFirst()
                .orElseThrow();
        reached.add(answer.name());
        addUnit(home);
        do {
            reach();
        } while (addUnitForMissingFunction());
        for (String name : definedNames()) {
            boolean isOverload = dialect() == Language.CPP
                    && Headers.INTERFACE.equals(Headers.BY_FUNCTION.get(name))
                    && includes(Headers.INTERFACE);
            if (Headers.BY_FUNCTION.containsKey(name) && !isOverload) {
                renamed.add(name);
            }
        }
    }

    /** Some save C++ under a name for C. */
    Language dialect() {
        boolean hasStreams = includes("iostream") || includes("iostream.h") || includes("bits/stdc++.h");
        return hasStreams ? Language.CPP : Language.of(answer.file().path());
    }

    private void addUnit(CFile unit) {
        units.add(unit);
        addFile(unit);
    }

    private void addFile(CFile file) {
        if (files.add(file)) {
            reached.addAll(file.alwaysUsed());
            file.parts.stream().filter(part -> isOwnCopy(part, file)).forEach(leftOut::add);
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
                .filter(part -> part.isFunction() && !leftOut.contains(part));
    }

    private Set<String> definedNames() {
        Set<String> names = functions().map(CFile.Part::name).collect(Collectors.toCollection(TreeSet::new));
        names.add(answer.name());
        return names;
    }

    private void reach() {
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            functions().filter(this::isReached).toList().forEach(part -> reached.addAll(part.uses()));
        }
    }

    private boolean isReached(CFile.Part function) {
        return reached.contains(function.name()) && !function.name().equals("main");
    }

    private boolean addUnitForMissingFunction() {
        Set<String> missing = new TreeSet<>(reached);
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
    private Optional<CFile> included(MatchResult include, CFile from) {
        String name = include.group(2).replaceFirst(".*[/\\\\]", "");
        boolean isOurs = Headers.standingFor(name).isPresent();
        return all.stream()
                .filter(file -> file.source.fileName().equalsIgnoreCase(name) && !file.equals(from))
                .filter(file -> include.group(1).equals("\"")
                        && (!isOurs || (name.equalsIgnoreCase("graphics.h") && !file.code.contains("initgraph"))))
                .max(Comparator.comparingInt(file -> closeness(file, from)));
    }

    private boolean includes(String header) {
        return files.stream()
                .anyMatch(file -> INCLUDE.matcher(file.source.text())
                        .results()
                        .anyMatch(include -> header.equals(
                                Headers.standingFor(include.group(2)).orElse(include.group(2)))));
    }

    /** Whether that is news. */
    boolean rename(String name) {
        return reached.contains(name) && !name.endsWith(OWN) && renamed.add(name);
    }

    /** Adds the headers that come in unasked with some compilers. Whether they were not there yet. */
    boolean addMoreHeaders() {
        boolean isNews = !hasMoreHeaders;
        hasMoreHeaders = true;
        return isNews;
    }

    /** Leaves out the declaration at that line. If the drawing needs it, the next attempt fails. */
    boolean leaveOutDeclaration(Site site) {
        for (CFile file : files) {
            for (CFile.Part part : file.parts) {
                boolean isWhole = part.end() - part.start() == file.code.length();
                if (file.source.path().equals(site.file())
                        && !part.isFunction()
                        && !isWhole
                        && file.spans(part, site.line())
                        && leftOut.add(part)) {
                    leftOutSites.add(new Site(site.file(), file.firstLine(part)));
                    return true;
                }
            }
        }
        return false;
    }

    List<Site> leftOutSites() {
        return leftOutSites;
    }

    List<String> paths() {
        return files.stream().map(file -> file.source.path()).toList();
    }

    /** Writes the files, and gives the names of those to compile. */
    List<String> write(ScratchFolder folder, String sourceFolder, Function<String, String> callOf) {
        files.forEach(file -> folder.write(sourceFolder + all.indexOf(file), rewritten(file, folder)));
        String prelude = prelude();
        List<String> names = new ArrayList<>();
        for (CFile unit : units) {
            String call = unit.equals(home)
                    ? "#line 1 \"" + CALL_FILE + "\"\n" + callOf.apply(answer.owner() + nameFor(answer.name()))
                    : "";
            names.add("unit" + names.size());
            folder.write(
                    names.get(names.size() - 1),
                    prelude + "#include \"" + sourceFolder + all.indexOf(unit) + "\"\n" + call);
        }
        return names;
    }

    private String prelude() {
        boolean isC = dialect() == Language.C;
        Set<String> headers = new LinkedHashSet<>(List.of("harness.h"));
        headers.addAll(isC ? C_HEADERS : List.of());
        if (hasMoreHeaders) {
            headers.addAll(isC ? MORE_C_HEADERS : MORE_CPP_HEADERS);
        }
        Set<String> foreign = new TreeSet<>(reached);
        foreign.removeAll(definedNames());
        StringBuilder inert = new StringBuilder();
        for (String name : foreign) {
            boolean isCalled =
                    (Headers.BY_FUNCTION.containsKey(name) || name.matches("gl.*|min|max")) && isCalled(name);
            if (isCalled && Headers.BY_FUNCTION.containsKey(name)) {
                headers.add(Headers.BY_FUNCTION.get(name));
            } else if (isCalled && isC && name.matches("min|max")) {
                // Borland's stdlib.h has them.
                inert.append(
                        "#define " + name + "(a, b) ((a) " + (name.equals("min") ? "<" : ">") + " (b) ? (a) : (b))\n");
            } else if (isCalled || name.startsWith("GL")) {
                inert.append(Headers.inertGl(name));
            }
        }
        return headers.stream().map(name -> "#include <" + name + ">\n").collect(joining()) + inert;
    }

    private boolean isCalled(String name) {
        Pattern call = Pattern.compile("(?<![\\w.>:])" + name + "\\s*\\(");
        Pattern own = Pattern.compile("(#\\h*define|\\bclass|\\bstruct)\\h+" + name + "\\b");
        return files.stream().anyMatch(file -> call.matcher(file.withDirectives).find())
                && files.stream()
                        .noneMatch(file -> own.matcher(file.withDirectives).find());
    }

    private String nameFor(String name) {
        return renamed.contains(name) ? name + OWN : name;
    }

    private String rewritten(CFile file, ScratchFolder folder) {
        StringBuilder text = new StringBuilder(file.source.text());
        for (CFile.Part part : file.parts) {
            if (leftOut.contains(part) || (part.isFunction() && !isReached(part))) {
                blank(part, file, text);
            }
        }
        List<MatchResult> names = new ArrayList<>(
                CFile.NAME.matcher(file.withDirectives).results().toList());
        Collections.reverse(names);
        for (MatchResult name : names) {
            boolean isKept = text.charAt(name.start()) != ' ';
            if (isKept
                    && renamed.contains(name.group())
                    && !file.withDirectives.startsWith("std::", name.start() - "std::".length())) {
                text.insert(name.end(), OWN);
            }
        }
        String counted = ENDLESS_LOOP.matcher(text).replaceAll("$1$2rg_ever");
        return INCLUDE.matcher(counted)
                        .replaceAll(include -> Matcher.quoteReplacement("#include " + header(include, file, folder)))
                + "\n";
    }

    /** Directives stay, so that each #if keeps its #endif. */
    private static void blank(CFile.Part part, CFile file, StringBuilder text) {
        int first = part.start() + StringUtils.indexOfAnyBut(file.code.substring(part.start(), part.end()), " \t\n");
        for (int at = first; at < part.end(); at++) {
            boolean inDirective = file.withDirectives.charAt(at) != file.code.charAt(at);
            if (!inDirective && text.charAt(at) != '\n') {
                text.setCharAt(at, ' ');
            }
        }
    }

    private String header(MatchResult include, CFile from, ScratchFolder folder) {
        Optional<CFile> own = included(include, from);
        if (own.isPresent()) {
            return "\"" + all.indexOf(own.get()) + "\"";
        }
        String written = include.group(2).replace(OWN, "").replace('\\', '/').toLowerCase(Locale.ROOT);
        String name = Headers.standingFor(written)
                .orElse(written.matches("([\\w+-]{1,40}/){0,3}[\\w+-]{1,40}(\\.\\w{1,4})?") ? written : "unknown.h");
        folder.write(Headers.EMPTY_FOLDER + "/" + name, "");
        return "<" + name + ">";
    }
}
