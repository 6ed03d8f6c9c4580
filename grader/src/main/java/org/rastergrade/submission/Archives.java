package org.rastergrade.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The names and entries of archives. */
public final class Archives {
    // Canvas may put its resubmission suffix inside the extension, as in a.tar-1.gz.
    private static final Pattern TAR = Pattern.compile("(?i)\\.(tar|tgz|tar(-[-0-9a-f]+)?\\.gz)$");
    private static final Pattern ZIP = Pattern.compile("(?i)\\.zip$");
    private static final Pattern OTHER = Pattern.compile("(?i)\\.(rar|7z|jar|xz|bz2)$");

    private Archives() {}

    static boolean isTar(String name) {
        return TAR.matcher(name).find();
    }

    static boolean isZip(String name) {
        return ZIP.matcher(name).find();
    }

    /** Whether it is an archive of any kind, including those that are not opened. */
    public static boolean isArchive(String name) {
        return isZip(name) || isTar(name) || OTHER.matcher(name).find();
    }

    /** A zip's files. They can be read for as long as it is open. */
    static List<Entry> entries(ZipFile zip) {
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String path = clean(name(entry));
            if (!entry.isDirectory() && !entry.isUnixSymlink() && !path.isEmpty() && !Clutter.inClutter(path)) {
                entries.add(new Entry(path, () -> zip.getInputStream(entry)));
            }
        }
        return entries;
    }

    /** Many tools write UTF-8 names without saying so. What is not UTF-8 is in the format's own DOS code page. */
    private static String name(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(entry.getRawName(), Charset.forName("IBM437"));
        }
    }

    /** A relative path with forward slashes and composed accents. */
    static String clean(String path) {
        String composed = Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
        return composed.endsWith("/")
                ? ""
                : Stream.of(composed.split("/", -1))
                        .filter(part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."))
                        .collect(joining("/"));
    }
}
