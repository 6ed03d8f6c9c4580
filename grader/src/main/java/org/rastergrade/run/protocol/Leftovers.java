package org.rastergrade.run.protocol;

import java.util.regex.Pattern;

/** The names that people give to a file or a folder which they have set aside. */
public final class Leftovers {
    private static final Pattern NAME =
            Pattern.compile("(?iu)(?<!\\p{L})(old|backups?|bak|copy|copia|copie|kopie|drafts?|unused)(?!\\p{L})");

    private Leftovers() {}

    public static boolean isAmong(String path) {
        return NAME.matcher(path).find();
    }
}
