import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Stops the build if a library in the jar comes without the text that its licence requires. */
final class LicenceCheck {
    private static final String LIST = "THIRD-PARTY.txt";
    private static final String LICENCE_LABEL = "    licence: ";
    private static final String SHARED_APACHE_TEXT = "Apache-2.0.txt";

    /** Some libraries ship only a link to their licence, so a text is known by its conditions and its last clause. */
    private enum Licence {
        APACHE_2(
                List.of("Apache-2.0", "Apache License, Version 2.0", "Apache Software License, Version 2.0"),
                List.of("Version 2.0, January 2004", "4. Redistribution", "END OF TERMS AND CONDITIONS")),
        BSD_2(
                List.of("BSD-2-Clause", "BSD 2-Clause"),
                List.of("Copyright (c)", "Redistributions in binary form", "POSSIBILITY OF SUCH DAMAGE")),
        BSD_3(
                List.of("BSD-3-Clause", "BSD 3-Clause"),
                List.of("Copyright (c)", "Redistributions in binary form", "to endorse", "POSSIBILITY OF SUCH DAMAGE")),
        MIT(
                List.of("MIT License"),
                List.of("Copyright (c)", "this permission notice shall be included", "DEALINGS IN THE SOFTWARE")),
        MPL_1_1(
                List.of("Mozilla Public License Version 1.1"),
                List.of("3.6. Distribution of Executable Versions", "EXHIBIT A -Mozilla Public License")),
        WITHOUT_CONDITIONS(List.of("0BSD", "The Unlicense"), List.of());

        private final List<String> names;
        private final List<String> passages;

        Licence(List<String> names, List<String> passages) {
            this.names = names;
            this.passages = passages;
        }

        boolean isNamedIn(String declared) {
            return names.stream().anyMatch(name -> plain(declared).contains(plain(name)));
        }

        boolean isWholeIn(String text) {
            return passages.stream().allMatch(passage -> text.contains(plain(passage)));
        }
    }

    /** Where a library names several licences, its user chooses one. */
    private record Library(String coordinates, List<String> licences) {}

    private LicenceCheck() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        List<Library> libraries = librariesIn(folder.resolve(LIST));
        List<String> complaints = new ArrayList<>();
        if (libraries.isEmpty()) {
            complaints.add(LIST + " names no library, so nothing could be checked.");
        }
        for (Library library : libraries) {
            check(library, folder, complaints);
        }
        complaints.forEach(System.err::println);
        System.exit(complaints.isEmpty() ? 0 : 1);
    }

    private static List<Library> librariesIn(Path list) throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (String line : Files.readAllLines(list)) {
            if (line.startsWith(LICENCE_LABEL)) {
                String name = line.substring(LICENCE_LABEL.length()).split(" http", -1)[0];
                libraries.get(libraries.size() - 1).licences().add(name.strip());
            } else if (!line.contains(" ") && line.split(":", -1).length == 3) {
                libraries.add(new Library(line, new ArrayList<>()));
            }
        }
        return libraries;
    }

    private static void check(Library library, Path folder, List<String> complaints) throws IOException {
        String[] groupAndArtifact = library.coordinates().split(":", -1);
        List<String> texts = textsIn(folder.resolve(groupAndArtifact[0]));
        texts.addAll(textsIn(folder.resolve(groupAndArtifact[1])));
        // It names no copyright holder, so one copy serves every library that uses it.
        texts.addAll(textsIn(folder.resolve(SHARED_APACHE_TEXT)));

        boolean isKnown = false;
        for (Licence licence : Licence.values()) {
            if (library.licences().stream().anyMatch(licence::isNamedIn)) {
                isKnown = true;
                if (licence.passages.isEmpty() || texts.stream().anyMatch(licence::isWholeIn)) {
                    return;
                }
            }
        }
        String declared = String.join(", or ", library.licences());
        if (isKnown) {
            complaints.add(library.coordinates() + " lacks the full text of its licence (" + declared
                    + "). Copy it from the library's source to grader/src/license/texts/" + groupAndArtifact[1] + "/.");
        } else {
            complaints.add(library.coordinates() + " has a licence that this check does not know (" + declared
                    + "). Read its conditions, and add it to grader/src/license/LicenceCheck.java.");
        }
    }

    private static List<String> textsIn(Path fileOrFolder) throws IOException {
        List<String> texts = new ArrayList<>();
        if (Files.exists(fileOrFolder)) {
            try (Stream<Path> files = Files.walk(fileOrFolder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    texts.add(plain(Files.readString(file, StandardCharsets.ISO_8859_1)));
                }
            }
        }
        return texts;
    }

    /** Copies of one licence differ in their capitals and line breaks. */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }
}
