package org.rastergrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes a class of submissions. No two have the same source or the same bytecode. */
final class InventedClass {
    /** What a submission is like, and how many in twenty are. */
    enum Kind {
        CORRECT(8),
        WRONG(9),
        HANGING(2),
        BROKEN(1);

        final int inTwenty;

        Kind(int inTwenty) {
            this.inTwenty = inTwenty;
        }
    }

    private static final String CLASSIC = """
            int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
            int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
            boolean steep = dy > dx;
            int run = steep ? dy : dx, rise = steep ? dx : dy;
            int VAR = 2 * rise - run;
            for (int i = 0; i <= run; i++) {
                out.plot(x0, y0);
                out.decision(VAR);
                if (VAR >= 0) {
                    x0 += sx;
                    y0 += sy;
                    VAR += 2 * (rise - run);
                } else {
                    if (steep) y0 += sy; else x0 += sx;
                    VAR += 2 * rise;
                }
            }
            """;
    private static final String ERROR_TERM = """
            int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
            int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
            int VAR = dx - dy;
            while (true) {
                out.plot(x0, y0);
                if (x0 == x1 && y0 == y1) break;
                out.decision(VAR);
                int twice = 2 * VAR;
                if (twice > -dy) { VAR -= dy; x0 += sx; }
                if (twice < dx) { VAR += dx; y0 += sy; }
            }
            """;
    private static final String WINDOW = """
            public static void main(String[] args) {
                JFrame frame = new JFrame("Line");
                frame.add(new JPanel() {
                    protected void paintComponent(Graphics g) { g.fillRect(0, 0, 1, 1); }
                });
                frame.setSize(400, 400);
                frame.setVisible(true);
            }
            """;
    /** For each style, the places that can go wrong: the right text, and then the wrong ones. */
    private static final Map<String, List<List<String>>> MISTAKES = Map.of(
            CLASSIC,
                    List.of(
                            List.of("Math.abs(x1 - x0)", "x1 - x0"),
                            List.of("Math.abs(y1 - y0)", "y1 - y0", "Math.abs(y1 + y0)"),
                            List.of("x0 < x1 ? 1 : -1", "1"),
                            List.of("y0 < y1 ? 1 : -1", "1", "y0 > y1 ? 1 : -1"),
                            List.of("dy > dx", "false", "dy < dx"),
                            List.of("2 * rise - run;", "rise - run;", "2 * rise + run;", "2 * run - rise;", "0;"),
                            List.of("i <= run", "i < run"),
                            List.of("out.decision(VAR);", ""),
                            List.of("VAR >= 0", "VAR < 0", "VAR >= run"),
                            List.of(
                                    "2 * (rise - run)",
                                    "2 * rise - run",
                                    "rise - run",
                                    "2 * (run - rise)",
                                    "2 * (rise + run)"),
                            List.of("+= 2 * rise;", "+= rise;", "-= 2 * rise;", "+= 2 * run;")),
            ERROR_TERM,
                    List.of(
                            List.of("= dx - dy", "= dx + dy", "= dy - dx", "= 0"),
                            List.of("out.plot(x0, y0)", "out.plot(y0, x0)"),
                            List.of("&&", "||"),
                            List.of("out.decision(VAR);", "", "out.decision(VAR + 1);"),
                            List.of("2 * VAR", "VAR"),
                            List.of("> -dy", "> dy"),
                            List.of("VAR -= dy", "VAR -= dx"),
                            List.of("VAR += dx", "VAR += dy")));

    /** One keeps plotting on lines that run left, and the other spins without a sign on steep ones. */
    private static final List<String> HANGING = List.of(
            ERROR_TERM.replace("x0 < x1 ? 1 : -1", "1"), CLASSIC.replace("int run", "while (steep) {} int run"));

    private InventedClass() {}

    static Kind kind(int index) {
        int place = index * 7 % 20;
        for (Kind kind : Kind.values()) {
            place -= kind.inTwenty;
            if (place < 0) {
                return kind;
            }
        }
        throw new AssertionError("the kinds add up to twenty");
    }

    static int first(Kind wanted) {
        return IntStream.iterate(0, index -> index + 1)
                .filter(index -> kind(index) == wanted)
                .findFirst()
                .orElseThrow();
    }

    /** The same class in another language. */
    static Path write(Path folder, int size, OtherLanguage language) throws IOException {
        Random random = new Random(1);
        for (int index = 0; index < size; index++) {
            Path file = language.file(folder, index);
            Files.createDirectories(file.getParent());
            Files.writeString(file, language.translated(body(index, random).replace("VAR", "p" + index)));
        }
        return folder;
    }

    static Path file(Path folder, int index) {
        return folder.resolve("student" + index).resolve("BresenhamLine.java");
    }

    /** One mistake in half of them, two in a third, and three in the rest. */
    private static String withMistakes(String style, Random random) {
        List<List<String>> places = new ArrayList<>(Objects.requireNonNull(MISTAKES.get(style)));
        Collections.shuffle(places, random);
        String body = style;
        for (List<String> place : places.subList(0, List.of(1, 1, 1, 2, 2, 3).get(random.nextInt(6)))) {
            body = body.replace(place.get(0), place.get(1 + random.nextInt(place.size() - 1)));
        }
        return body;
    }

    private static String body(int index, Random random) {
        return switch (kind(index)) {
            case CORRECT -> random.nextBoolean() ? CLASSIC : ERROR_TERM;
            case WRONG -> withMistakes(random.nextInt(4) == 0 ? ERROR_TERM : CLASSIC, random);
            case HANGING -> HANGING.get(random.nextInt(HANGING.size()));
            case BROKEN -> CLASSIC.replace("int run", "int length");
        };
    }

    static Path write(Path folder, int size) throws IOException {
        Random random = new Random(1);
        for (int index = 0; index < size; index++) {
            String body = body(index, random);
            boolean swing = random.nextInt(4) == 0;
            Files.createDirectories(file(folder, index).getParent());
            Files.writeString(
                    file(folder, index),
                    (swing ? "import java.awt.*;\nimport javax.swing.*;\n" : "")
                            + "import org.rastergrade.spi.*;\n\npublic class BresenhamLine implements LineRasterizer {\n"
                            + "public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {\nint roll = " + index
                            + ";\n"
                            + body.replace("VAR", "p" + index) + "}\n" + (swing ? WINDOW : "") + "}\n");
        }
        return folder;
    }
}
