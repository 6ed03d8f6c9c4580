package org.rastergrade.input.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rastergrade.support.files.Text;

/** The names of archives, and the names in them. */
public final class Archives {
    private Archives() {}

    /** Whether it is an archive of any kind, including those that are not opened. */
    public static boolean isArchive(String name) {
        return FileKind.of(name).isArchive();
    }

    /** A zip's files, and its folders, whose paths end in a slash. They can be read for as long as it is open. */
    static List<Entry> entries(ZipFile zip) {
        List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
        List<String> names = names(listed);
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < listed.size(); index++) {
            ZipArchiveEntry entry = listed.get(index);
            String name = names.get(index);
            entries.add(new Entry(
                    name, entry.isUnixSymlink() ? new Entry.Unfollowed(name) : () -> zip.getInputStream(entry)));
        }
        return entries;
    }

    /** Many tools write UTF-8 names without saying so. The other names of a zip share one code page. */
    static List<String> names(List<ZipArchiveEntry> entries) {
        ByteArrayOutputStream legacy = new ByteArrayOutputStream();
        for (ZipArchiveEntry entry : entries) {
            if (!Text.isUtf8(rawName(entry))) {
                legacy.writeBytes(rawName(entry));
                legacy.write('\n');
            }
        }
        Charset codePage = Text.charsetOfZipNames(legacy.toByteArray());
        List<String> names = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            byte[] raw = rawName(entry);
            String name = new String(raw, Text.isUtf8(raw) ? UTF_8 : codePage);
            // Some Windows tools divide a path with backslashes. Before a real slash, one is a part of a name.
            int last = name.lastIndexOf('/') + 1;
            names.add(name.substring(0, last) + name.substring(last).replace('\\', '/'));
        }
        return names;
    }

    private static byte[] rawName(ZipArchiveEntry entry) {
        return entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                        && unicode.getUnicodeName() != null
                ? unicode.getUnicodeName()
                : entry.getRawName();
    }

    /** A tar's name was read with a character for each byte, unless an extended header gave it in Unicode. */
    static String tarName(String read) {
        return ISO_8859_1.newEncoder().canEncode(read)
                ? Text.decode(read.getBytes(ISO_8859_1)).content()
                : read;
    }

    /** A relative path with forward slashes and composed accents. Empty for a folder. */
    static String clean(String path) {
        String composed = Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
        return composed.endsWith("/") ? "" : relative(composed);
    }

    static String relative(String path) {
        return Stream.of(path.split("/", -1))
                .filter(part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."))
                .collect(joining("/"));
    }
}
