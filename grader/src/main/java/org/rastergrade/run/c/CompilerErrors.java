package org.rastergrade.run.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.run.protocol.BraceMends;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.PastedCharacters;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/** What gcc and its linker have objected to. */
record CompilerErrors(List<Complaint> all) {
    private static final Pattern IN_SOURCE = Pattern.compile("(?:^|[ /])source/(\\d{1,4}):(\\d{1,9})[:,](?:\\d+:)?");
    private static final Pattern MESSAGE =
            Pattern.compile("(?:[eE]rror: |(?=undefined reference|multiple definition))(?!ld returned)(.+)");
    private static final Pattern CLASH =
            Pattern.compile("conflicting|redeclar|ambigu|redefinition|static declaration of|previous declaration");
    private static final Pattern CLASHING_NAME = Pattern.compile("'(?:[^'(]*[ *&])?(\\w+)(?: ?[(\\[][^']*)?'");
    private static final Pattern UNKNOWN_NAME = Pattern.compile(
            "undeclared|not declared|not a member of 'std'|unknown type name 'bool'|name a (template )?type");

    /** How gcc says that one of its programs was killed, or that the machine ran short. */
    private static final Pattern MISHAP = Pattern.compile("(?m)^[\\w.+-]+: (?:fatal|internal compiler) error: "
            + "(?:(?:Killed|Terminated|Interrupt|Hangup)\\b|\\S+ terminated with signal (?:1|2|9|15) ).*"
            + "|^.*: '?(?:No space left on device|Disk quota exceeded|Resource temporarily unavailable)'?$");

    private static final Pattern OVER_A_LIMIT = Pattern.compile("(?i)out of memory|memory exhausted|limit exceeded");

    /** The library of C++20 came in parts. This one came last, and is the one that lab programs use. */
    private static final String FORMAT_MISSING =
            "'format' (is not a member of 'std'|was not declared|has not been declared).*";

    private static final int FIRST_GCC_WITH_FORMAT = 13;

    /** One in a header of the system is put on the student's line that led there, if the compiler names one. */
    record Complaint(Optional<Site> site, String message, boolean inCall) {}

    static void requireNoMishap(Finished compiler) {
        Matcher mishap = MISHAP.matcher(compiler.unlessKilled("the compiler").output());
        if (!compiler.succeeded() && mishap.find()) {
            throw new LostProcessException("the compiler was stopped: " + mishap.group(), null);
        }
    }

    static boolean isOverALimit(Finished compiler) {
        return OVER_A_LIMIT.matcher(compiler.output()).find();
    }

    /** Whether a later gcc would have had what is missed. */
    boolean needsNewerThan(int gccVersion) {
        return gccVersion < FIRST_GCC_WITH_FORMAT
                && all.stream().anyMatch(each -> each.message.matches(FORMAT_MISSING));
    }

    static CompilerErrors in(String output, List<String> files) {
        List<Complaint> complaints = new ArrayList<>();
        Optional<Site> site = Optional.empty();
        for (String line : output.lines().toList()) {
            Optional<Site> named = siteIn(line, files);
            site = named.isPresent() ? named : site;
            Matcher message = MESSAGE.matcher(line);
            if (message.find() && !line.contains("internal compiler error")) {
                String said = line.contains(": Error: ") ? "in assembly code, " + message.group(1) : message.group(1);
                complaints.add(new Complaint(site, said, line.matches("(.*/)?" + CProgram.CALL_FILE + ":.*")));
            }
        }
        return new CompilerErrors(complaints);
    }

    /** In errors and in the notes that go with them. */
    static Set<Site> linesNamedIn(String output, List<String> files) {
        return output.lines().flatMap(line -> siteIn(line, files).stream()).collect(Collectors.toSet());
    }

    private static Optional<Site> siteIn(String line, List<String> files) {
        Matcher place = IN_SOURCE.matcher(line);
        return place.find() && Integer.parseInt(place.group(1)) < files.size()
                ? Optional.of(new Site(
                        files.get(Integer.parseInt(place.group(1))), Math.max(1, Integer.parseInt(place.group(2)))))
                : Optional.empty();
    }

    /** Whether any of them is about the student's code, and not about the compiler's own affairs. */
    boolean blameTheProgram() {
        return all.stream()
                .anyMatch(each ->
                        each.site.isPresent() || each.inCall || each.message.matches("(undefined|in assembly).*"));
    }

    /** The names that are said to be declared twice, which may be once by a header. */
    List<String> clashingNames() {
        return all.stream()
                .map(Complaint::message)
                .filter(message -> CLASH.matcher(message).find())
                .flatMap(message -> CLASHING_NAME.matcher(message).results().limit(1))
                .map(found -> found.group(1))
                .toList();
    }

    boolean missesDeclarations() {
        return all.stream().anyMatch(each -> UNKNOWN_NAME.matcher(each.message).find());
    }

    /** A change that may cure the first of them. */
    Optional<Mend> mend(List<SourceFile> sources, Site answer) {
        Complaint first = all.get(0);
        Site site = first.site.orElse(answer);
        return sources.stream()
                .filter(file -> file.path().equals(site.file()))
                .findFirst()
                .map(CFile::new)
                .flatMap(file -> PastedCharacters.mend(file.source, file.withDirectives)
                        .or(() -> brace(file, site.line()))
                        .or(() -> first.site.flatMap(same -> semicolon(file, site.line(), first.message))));
    }

    /** Where the code is not indented, only the compiler's line says where a block should have ended. */
    private static Optional<Mend> brace(CFile file, int line) {
        List<Mend> mends = BraceMends.of(file.source, file.code);
        return mends.stream()
                .filter(mend -> mend.slip().places().get(0).line() == line - 1)
                .findFirst()
                .or(() -> mends.stream().findFirst());
    }

    /** The compiler names the line that lacks it, or the one after. */
    private static Optional<Mend> semicolon(CFile file, int line, String message) {
        if (!message.matches("expected (.*';'|initializer before).*")) {
            return Optional.empty();
        }
        return Optional.of(line)
                .filter(same -> message.startsWith("expected ';'"))
                .flatMap(same -> endedAt(file, same))
                .or(() -> endedAt(file, line - 1));
    }

    private static Optional<Mend> endedAt(CFile file, int lastLine) {
        int end = lastLine == 0 ? 0 : StringUtils.ordinalIndexOf(file.code + "\n", "\n", lastLine);
        String before = file.code.substring(0, Math.max(0, end)).stripTrailing();
        return before.isEmpty() || before.endsWith(";") || before.endsWith("{")
                ? Optional.empty()
                : Optional.of(Mend.at(file.source, before.length(), before.length(), ";", CompileSlip.Kind.SEMICOLON));
    }
}
