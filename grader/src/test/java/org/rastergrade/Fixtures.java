package org.rastergrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.results.Results;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.support.files.Text;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.workflow.grading.Grader;

/** Files and programs for tests. All people in them are invented. */
public final class Fixtures {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    public static final Path EXAMPLES = Path.of("../examples/submissions");

    /** The statements of a correct Bresenham line, all on one line of source. */
    public static final String CORRECT =
            "int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0;"
                    + " while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err;"
                    + " if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } }";

    public static final String GOOD = line(CORRECT);
    public static final String EMPTY = line("");

    /** Two public cases and a hidden one, of which only the second is a single point. */
    public static final String SMALL_EXERCISE = """
            format: 1
            id: lab
            title: Lab 1
            algorithm: bresenham-line
            points: 10
            cases:
              - {name: worked example, input: {from: [9, 18], to: [14, 22]}}
              - {name: point, input: {from: [3, 3], to: [3, 3]}}
              - {name: secret case, input: {from: [7341, 9], to: [7339, 2]}, hidden: true, weight: 2}
            """;

    private static final Map<String, Grader> GRADERS = new HashMap<>();

    private Fixtures() {}

    /** A class whose method has the given body on line 4. */
    public static String line(String body) {
        return line(body, "");
    }

    /** The same, with more members on line 6. */
    public static String line(String body, String members) {
        return "import org.rastergrade.spi.*; import java.util.*;\npublic class BresenhamLine implements LineRasterizer {\n"
                + "public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {\n" + body + "\n}\n" + members
                + "\n}\n";
    }

    public static Path write(Path file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    public static Path write(Path file, byte[] bytes) {
        WholeFile.write(file, out -> out.write(bytes));
        return file;
    }

    public static String read(Path file) {
        return new String(Text.bytes(file, 100), UTF_8);
    }

    /** Names and contents in turn. A content is text or bytes. */
    public static List<Entry> entries(Object... namesAndContents) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            byte[] bytes = bytes(namesAndContents[i + 1]);
            entries.add(new Entry((String) namesAndContents[i], () -> new ByteArrayInputStream(bytes)));
        }
        return entries;
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
    }

    /** Its names are UTF-8 without the flag that says so, as several LMSs write them. */
    public static byte[] zip(Object... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setUseLanguageEncodingFlag(false);
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putArchiveEntry(new ZipArchiveEntry((String) namesAndContents[i]));
                zip.write(bytes(namesAndContents[i + 1]));
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] tarGz(String name, String content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(bytes(content).length);
            tar.putArchiveEntry(entry);
            tar.write(bytes(content));
            tar.closeArchiveEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The entries of a zip, each byte of their contents as one character. */
    public static Map<String, String> unzip(byte[] zip) {
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    /** Takes a bundled id or the text of an exercise file. */
    /** An .xlsx file, from the XML of each sheet's rows. */
    public static byte[] workbook(List<String> sheetData) {
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        List<Object> parts = new ArrayList<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int id = 1; id <= sheetData.size(); id++) {
            String part = "worksheets/sheet" + id + ".xml";
            sheets.append("<sheet name='S%1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(id));
            relations.append("<Relationship Id='r%d' Type='%s/worksheet' Target='%s'/>".formatted(id, office, part));
            parts.addAll(List.of(
                    "xl/" + part, "<worksheet><sheetData>" + sheetData.get(id - 1) + "</sheetData></worksheet>"));
        }
        parts.addAll(List.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office + "'><sheets>" + sheets + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relations + "</Relationships>"));
        return zip(parts.toArray());
    }

    public static Exercise exercise(String idOrText) {
        return (idOrText.contains("\n") ? new Bundled("test.yaml", idOrText) : Bundled.named(idOrText)).exercise();
    }

    public static Submission submission(Object... namesAndContents) {
        return Submission.of(new Identity("student", "", Origin.NONE), entries(namesAndContents));
    }

    public static Verdict verdict(String exercise, Submission submission) {
        return GRADERS.computeIfAbsent(exercise, key -> new Grader(List.of(exercise(key))))
                .grade(submission, Run.SANDBOX)
                .verdicts()
                .get(0);
    }

    public static ExerciseResult grade(String exercise, String source) {
        return verdict(exercise, submission("Work.java", source)).result();
    }

    public static List<String> ids(ExerciseResult result) {
        return result.diagnoses().stream().map(Diagnosis::id).toList();
    }

    /** Grades a download against the small exercise, into {@code folder/out}. */
    public static Results gradeClass(Path folder, Object... namesAndContents) {
        Path download = write(folder.resolve("download.zip"), zip(namesAndContents));
        Run.of("grade", download, "-e", write(folder.resolve("lab.yaml"), SMALL_EXERCISE), "-o", folder.resolve("out"))
                .succeeded();
        return results(folder);
    }

    public static Results results(Path folder) {
        return ResultsFile.read(folder.resolve("out/results.json"));
    }
}
