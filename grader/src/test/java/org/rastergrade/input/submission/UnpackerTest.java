package org.rastergrade.input.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rastergrade.Fixtures.GOOD;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.run.protocol.SourceFile;

class UnpackerTest {
    private static Sources read(Object... namesAndContents) throws Exception {
        return Sources.read(Fixtures.submission(namesAndContents));
    }

    private static byte[] sevenZip(String name, byte[] content) throws IOException {
        SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
        try (SevenZOutputFile file = new SevenZOutputFile(channel)) {
            for (String each : List.of("picture.png", name)) {
                SevenZArchiveEntry entry = new SevenZArchiveEntry();
                entry.setName(each);
                file.putArchiveEntry(entry);
                file.write(content);
                file.closeArchiveEntry();
            }
        }
        return channel.array();
    }

    private static byte[] tar(String compression) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(compression, bytes)) {
            new GZIPInputStream(new ByteArrayInputStream(Fixtures.tarGz("src/Line.java", GOOD))).transferTo(out);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"lab.tar.xz,xz", "lab.tar-1.gz,gz", "lab.tbz2,bzip2", "renamed.zip,xz"})
    void opensTars(String name, String compression) throws Exception {
        assertThat(read(name, tar(compression)).files()).containsExactly(new SourceFile(name + "/src/Line.java", GOOD));
    }

    @Test
    void opensSevenZipAlsoInsideAndAroundAZip() throws Exception {
        byte[] inner = Fixtures.zip("b.7z", sevenZip("src\\Line.java", GOOD.getBytes(UTF_8)));

        Sources sources = read("lab.7z", sevenZip("a.zip", inner));

        assertThat(sources.files()).containsExactly(new SourceFile("lab.7z/a.zip/b.7z/src/Line.java", GOOD));
        assertThat(sources.unread()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"IBM437,Übung Zoë", "IBM866,Лабораторная", "windows-31j,直線の表示", "GBK,实验一", "windows-1252,Vidéo"})
    void readsNamesInTheCodePageOfTheStudentsComputer(String charset, String folder) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName(charset))) {
            zip.putNextEntry(new ZipEntry(folder + "/Line.java"));
        }

        assertThat(read("a.zip", bytes.toByteArray()).files())
                .extracting(SourceFile::path)
                .containsExactly("a.zip/" + folder + "/Line.java");
    }

    @Test
    void withoutSourceEveryFileIsNamed() throws Exception {
        Sources sources = read("a.docx", "PK", "shot.png", "", "lab.zip", Fixtures.zip("b.rar", "Rar!", "c.pdf", ""));

        assertThat(sources.unread()).isTrue();
        assertThat(sources.unreadFiles())
                .map(sentence -> sentence.split(" ", -1)[0])
                .containsExactly("lab.zip/b.rar", "a.docx", "lab.zip/c.pdf", "shot.png");
        assertThat(read("empty.zip", Fixtures.zip()).unreadFiles()).containsExactly("empty.zip holds no Java source.");
    }

    @Test
    void besideSourceOnlyWhatMayBeMoreOfItNeedsALook() throws Exception {
        Sources sources = read("Line.java", GOOD, "report.pdf", "", "shot.png", "", "lib/a.jar", "", "more.rar", "");

        assertThat(sources.unreadFiles()).singleElement().asString().startsWith("more.rar was not opened");
        assertThat(sources.notes()).hasSize(2).anyMatch(note -> note.startsWith("report.pdf was not read"));
    }

    @Test
    void whatIsNotSourceIsSkippedHoweverLargeOrNumerous() throws Exception {
        Object[] crowd = IntStream.range(0, 42_000).mapToObj(i -> i + ".png").toArray();
        crowd[41_998] = "Circle.java";

        Sources sources = read(
                "a.zip",
                Fixtures.zip("film.mp4", new byte[101 << 20], "Line.java", GOOD),
                "b.zip",
                Fixtures.zip(crowd));

        assertThat(sources.files())
                .extracting(SourceFile::path)
                .containsExactly("a.zip/Line.java", "b.zip/Circle.java");
        assertThat(sources.unreadFiles()).isEmpty();
    }

    @Test
    void anArchiveBeyondALimitIsNamedAndCostsTheOtherFilesNothing() throws Exception {
        byte[] nested = Fixtures.zip("A.java", GOOD);
        for (int depth = 0; depth < 5; depth++) {
            nested = Fixtures.zip("a.zip", nested);
        }
        TarArchiveEntry film = new TarArchiveEntry("film.mp4");
        film.setSize(2L << 30);
        byte[] header = new byte[512];
        film.writeEntryHeader(header);

        Sources sources = read("deep.zip", nested, "huge.tgz", gzip(header), "Line.java", GOOD);

        assertThat(sources.files()).containsExactly(new SourceFile("Line.java", GOOD));
        assertThat(sources.unreadFiles())
                .satisfiesExactly(
                        deep -> assertThat(deep)
                                .contains("deep.zip", "grader's limit of 4 archives inside one another"),
                        large -> assertThat(large).contains("huge.tgz", "1024 MB"));
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void damageIsNamedAndNeverThrown() throws Exception {
        Random random = new Random(7);
        for (byte[] whole :
                List.of(Fixtures.zip("A.java", GOOD), tar("gz"), tar("xz"), sevenZip("A.java", GOOD.getBytes(UTF_8)))) {
            for (int round = 0; round < 30; round++) {
                byte[] damaged = Arrays.copyOf(whole, round % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));

                Sources sources = read("lab.zip", damaged);

                assertThat(sources.unread() || !sources.files().isEmpty()).isTrue();
            }
        }
    }

    @Test
    void pathsLeadBackToTheFilesAndLinksAreNamed(@TempDir Path folder) throws Exception {
        Fixtures.write(folder.resolve("Zoe\u0308/a\\b/Line.java"), GOOD);
        Files.createSymbolicLink(folder.resolve("Circle.java"), folder.resolve("Zoe\u0308/a\\b/Line.java"));

        Sources sources = Sources.read(Submission.local(List.of(folder)));

        assertThat(sources.files()).containsExactly(new SourceFile("Zoe\u0308/a\\b/Line.java", GOOD));
        assertThat(sources.unreadFiles()).singleElement().asString().contains("Circle.java", "link");
    }
}
