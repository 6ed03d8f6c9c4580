package org.rastergrade.run.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    private static final Pattern ENDLESS_LOOP =
            Pattern.compile("\\b(for\\h*+\\([^;()\\n]*+;)(?=\\h*+;)|\\b(while\\h*+\\(\\h*+)(?:1|true)(?=\\h*+\\))");
    private static final Pattern CALL = Pattern.compile("(?<![\\w.>:])(\\w++)\\s*+\\(");
    private static final Pattern MACRO_OR_TYPE = Pattern.compile("(?:#\\h*+define|\\bclass|\\bstruct)\\h++(?=(\\w++))");
    private static final Set<String> BESSEL_FUNCTIONS = Set.of("y0", "y1", "yn", "j0", "j1", "jn");
    private static final List<String> C_HEADERS = List.of("stdio.h", "stdlib.h", "math.h");
    private static final List<String> MORE_C_HEADERS = List.of("stdbool.h", "string.h", "limits.h", "conio.h");
    private static final List<String> MORE_CPP_HEADERS = List.of(
            "stdio.h", "stdlib.h", "math.h", "string.h", "limits.h", "algorithm", "string", "vector", "conio.h");

    private final Reach reach;
    private final Definition answer;
    private final Set<String> renamed = new TreeSet<>(BESSEL_FUNCTIONS);
    private final Set<CFile.Part> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Site> leftOutSites = new ArrayList<>();
    private boolean hasMoreHeaders;

    CProgram(List<SourceFile> sources, Definition answer) {
        this.answer = answer;
        reach = new Reach(sources, answer);
        for (String name : reach.definedNames()) {
            boolean isOverload = dialect() == Language.CPP
                    && Headers.INTERFACE.equals(Headers.BY_FUNCTION.get(name))
                    && reach.includes(Headers.INTERFACE);
            if (Headers.BY_FUNCTION.containsKey(name) && !isOverload) {
                renamed.add(name);
            }
        }
    }

    /** Some save C++ under a name for C. */
    Language dialect() {
        boolean hasStreams =
                reach.includes("iostream") || reach.includes("iostream.h") || reach.includes("bits/stdc++.h");
        return hasStreams ? Language.CPP : Language.of(answer.file().path());
    }

    boolean includes(String header) {
        return reach.includes(header);
    }

    /** Whether that is news. */
    boolean rename(String name) {
        return reach.names.contains(name) && !name.endsWith(OWN) && renamed.add(name);
    }

    /** Adds the headers that come in unasked with some compilers. Whether they were not there yet. */
    boolean addMoreHeaders() {
        boolean isNews = !hasMoreHeaders;
        hasMoreHeaders = true;
        return isNews;
    }

    /** Leaves out the declaration at that line. If the drawing needs it, the next attempt fails. */
    boolean leaveOutDeclaration(Site site) {
        for (CFile file : reach.files) {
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
        return reach.files.stream().map(file -> file.source.path()).toList();
    }

    /**
     * Writes the files, and gives the names of those to compile.
     *
     * @param setsLocalsAt the lines on which unset locals are given a zero, if the grader is to give any
     */
    List<String> write(
            ScratchFolder folder,
            String sourceFolder,
            Function<String, String> callOf,
            Optional<Predicate<Site>> setsLocalsAt) {
        for (CFile file : reach.files) {
            String text = rewritten(file, folder);
            if (setsLocalsAt.isPresent()) {
                text = UnsetLocals.zeroed(
                        text, dialect(), line -> setsLocalsAt.get().test(new Site(file.source.path(), line)));
            }
            folder.write(sourceFolder + reach.all.indexOf(file), text);
        }
        String prelude = prelude();
        List<String> names = new ArrayList<>();
        for (CFile unit : reach.units) {
            String call = unit.equals(reach.home)
                    ? "#line 1 \"" + CALL_FILE + "\"\n" + callOf.apply(answer.owner() + nameFor(answer.name()))
                    : "";
            names.add("unit" + names.size());
            folder.write(
                    names.get(names.size() - 1),
                    prelude + "#include \"" + sourceFolder + reach.all.indexOf(unit) + "\"\n" + call);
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
        Set<String> foreign = new TreeSet<>(reach.names);
        foreign.removeAll(reach.definedNames());
        Set<String> called = namesMatching(CALL);
        called.removeAll(namesMatching(MACRO_OR_TYPE));
        StringBuilder inert = new StringBuilder();
        for (String name : foreign) {
            boolean isCalled =
                    (Headers.BY_FUNCTION.containsKey(name) || name.matches("gl.*|min|max")) && called.contains(name);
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

    private Set<String> namesMatching(Pattern pattern) {
        return reach.files.stream()
                .flatMap(file -> pattern.matcher(file.withDirectives).results())
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private String nameFor(String name) {
        return renamed.contains(name) ? name + OWN : name;
    }

    private String rewritten(CFile file, ScratchFolder folder) {
        StringBuilder text = new StringBuilder(file.program);
        for (CFile.Part part : file.parts) {
            if (leftOut.contains(part) || (part.isFunction() && !reach.isReached(part))) {
                blank(part, file, text);
            }
        }

        StringBuilder withOwnNames = new StringBuilder();
        int copied = 0;
        for (MatchResult name :
                CFile.NAME.matcher(file.withDirectives).results().toList()) {
            boolean isKept = text.charAt(name.start()) != ' ';
            if (isKept
                    && renamed.contains(name.group())
                    && !file.withDirectives.startsWith("std::", name.start() - "std::".length())) {
                withOwnNames.append(text, copied, name.end()).append(OWN);
                copied = name.end();
            }
        }
        String counted = ENDLESS_LOOP
                .matcher(withOwnNames.append(text, copied, text.length()))
                .replaceAll("$1$2rg_ever");
        return Reach.INCLUDE
                        .matcher(counted)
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
        Optional<CFile> own = reach.included(include, from);
        if (own.isPresent()) {
            return "\"" + reach.all.indexOf(own.get()) + "\"";
        }
        String written = include.group(2).replace(OWN, "").replace('\\', '/').toLowerCase(Locale.ROOT);
        String name = Headers.standingFor(written)
                .orElse(written.matches("([\\w+-]{1,40}/){0,3}[\\w+-]{1,40}(\\.\\w{1,4})?") ? written : "unknown.h");
        folder.write(Headers.EMPTY_FOLDER + "/" + name, "");
        return "<" + name + ">";
    }
}
