package org.rastergrade.input.submission;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.support.files.JavaTokens;

/** Decides which sources count where a submission holds the same thing twice, and says so. */
final class Precedence {
    /** What browsers and LMSs add to a name that is taken: "-1", "+1", " (2)" or a UUID. */
    private static final Pattern COPY = Pattern.compile("(.*?)(?:[-+](\\d{1,4})| ?\\((\\d{1,4})\\)"
            + "|(-[0-9a-f]{8}-[-0-9a-f]{27}))?(?i:\\.java(?:-\\d+)?(?:\\.txt)?|\\.txt|\\.md|\\.[ct]sv|\\.xlsx|)");

    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\P{javaJavaIdentifierPart}+");

    final List<FoundSource> chosen = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** Code that was not graded, although it may be the answer that the student meant. */
    final List<String> passedOver = new ArrayList<>();

    /** The uploads come newest first. Any Java file goes before any pasted code. */
    Precedence(List<List<FoundSource>> uploads) {
        for (FileKind kind : FileKind.values()) {
            for (int age = 0; age < uploads.size(); age++) {
                List<FoundSource> sources = uploads.get(age).stream()
                        .filter(source -> source.kind() == kind)
                        .toList();
                if (!sources.isEmpty()) {
                    admit(withoutCopies(sources, age == 0 ? notes : new ArrayList<>()), age > 0);
                }
            }
        }
    }

    /** A file in another language is replaced only by a later one of its name. Its language chooses among the rest. */
    void admitOthers(List<FoundSource> upload) {
        Set<String> taken = chosen.stream().map(each -> each.file().fileName()).collect(toSet());
        upload.stream()
                .filter(each -> !taken.contains(each.file().fileName()))
                .sorted(Comparator.comparing(FoundSource::path))
                .forEach(chosen::add);
    }

    private void admit(List<FoundSource> sources, boolean earlierUpload) {
        List<Claim> claims = chosen.stream().map(Claim::of).toList();
        Map<FoundSource, String> squeezedRivals = new HashMap<>();
        for (FoundSource source : sources) {
            Optional<FoundSource> rival = rivalOf(source, claims);
            if (rival.isEmpty()) {
                chosen.add(source);
                if (earlierUpload) {
                    notes.add(source.path() + " was taken from an earlier upload, since no later one replaces it.");
                }
            } else if (!earlierUpload
                    && !squeezedRivals
                            .computeIfAbsent(rival.get(), Precedence::squeezed)
                            .contains(squeezed(source))) {
                // A report in Markdown often quotes code, or shows an example.
                (source.kind() == FileKind.MARKDOWN ? notes : passedOver)
                        .add("The code in " + source.path() + " was not graded, since "
                                + rival.get().path() + " goes before it.");
            }
        }
    }

    /** The names that a chosen source declares, implements and uses. */
    private record Claim(FoundSource source, Set<String> types, Set<String> interfaces, Set<String> words) {
        static Claim of(FoundSource source) {
            String code = JavaTokens.codeOnly(source.text()).toLowerCase(Locale.ROOT);
            Set<String> interfaces = source.interfaces();
            // Any file may have a Plotter to try its code with.
            interfaces.remove("Plotter");
            return new Claim(source, source.typeNames(), interfaces, new HashSet<>(List.of(BETWEEN_NAMES.split(code))));
        }
    }

    private static Optional<FoundSource> rivalOf(FoundSource source, List<Claim> claims) {
        if (claims.isEmpty()) {
            return Optional.empty();
        }
        Set<String> types = source.typeNames();
        Set<String> interfaces = source.interfaces();
        for (Claim claim : claims) {
            FoundSource other = claim.source();
            boolean replaced = !Collections.disjoint(types, claim.types())
                    || other.file().fileName().equals(source.file().fileName());
            boolean yields = other.kind() == FileKind.JAVA && source.kind() != FileKind.JAVA;
            boolean competes = !Collections.disjoint(interfaces, claim.interfaces());
            // A quoted class Point must not become the Point that a Java file means.
            boolean shadows = source.stored().isEmpty() && !Collections.disjoint(types, claim.words());
            if (replaced || (yields && (competes || shadows))) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** The code without its layout, comments and imports, by which a pasted copy differs. */
    private static String squeezed(FoundSource source) {
        return JavaTokens.codeOnly(source.text()).replaceAll("\\b(package|import)\\s[^;]{1,200};|\\s+", "");
    }

    /** Drops files that repeat another's text, and earlier uploads of a file under a numbered name. */
    private static List<FoundSource> withoutCopies(List<FoundSource> files, List<String> notes) {
        if (files.size() < 2) {
            return files;
        }
        Map<String, FoundSource> latest = new LinkedHashMap<>();
        for (FoundSource file : files.stream()
                .sorted(Comparator.comparingInt((FoundSource each) -> copyNumber(each.path()))
                        .thenComparing(FoundSource::path))
                .toList()) {
            // Task-1.java and Task-2.java may be two tasks. They are one file only if they declare Task.
            Matcher name = COPY.matcher(file.path());
            boolean namesItsClass = name.matches()
                    && declares(file, name.group(1).substring(name.group(1).lastIndexOf('/') + 1));
            FoundSource earlier = latest.put(namesItsClass ? name.group(1) : file.path() + "\0" + latest.size(), file);
            if (earlier != null && !earlier.text().equals(file.text())) {
                notes.add(file.path() + " was graded in place of " + earlier.path() + ", as the later copy.");
            }
        }
        Set<String> texts = new HashSet<>();
        return latest.values().stream()
                .filter(file -> texts.add(file.text()))
                .sorted(Comparator.comparing(FoundSource::path))
                .toList();
    }

    private static boolean declares(FoundSource file, String className) {
        return Pattern.compile("\\b(class|interface|record|enum)\\s+" + Pattern.quote(className) + "\\b")
                .matcher(file.text())
                .find();
    }

    static int copyNumber(String path) {
        Matcher name = COPY.matcher(path);
        if (!name.matches() || name.group(4) != null) {
            return Integer.MAX_VALUE;
        }
        String number = name.group(2) != null ? name.group(2) : name.group(3);
        return number == null ? 0 : Integer.parseInt(number);
    }
}
