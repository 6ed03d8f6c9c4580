package org.rastergrade.output.text;

import java.util.Map;
import java.util.TreeMap;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.catalogue.Catalogue;

/** The manual's page of mistakes, made from their declarations. */
public final class MistakeTable {
    private static final String HEAD = """
            # Mistakes

            An id is what `results.json` reports and what `costs` takes. The size sets the [price](grading.md#prices).
            Where one id has several rows, the grader has found which way the mistake was made. A gap that a single edit
            mends is charged as a slip. `rastergrade list --mistakes` prints this page.

            | id | size | for example | advice |
            |---|---|---|---|
            """;

    private MistakeTable() {}

    public static String markdown() {
        Map<String, String> rows = new TreeMap<>();
        for (Mistake mistake : Catalogue.mistakes()) {
            rows.putIfAbsent(
                    mistake.id() + " " + mistake.size() + mistake.advice(),
                    "| `%s` | %s | %s | %s |\n"
                            .formatted(
                                    mistake.id(),
                                    mistake.size().id(),
                                    cell(mistake.description()),
                                    cell(mistake.advice())));
        }
        return HEAD + String.join("", rows.values());
    }

    private static String cell(String text) {
        return text.replaceAll("[|*<]", "\\\\$0");
    }
}
