package org.rastergrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.input.exercise.Inputs;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

/** Each attempt aims only at a file and a listener that the test has made. */
class RefusedCallTest {
    @TempDir
    Path folder;

    private static ExerciseResult onThePoint(String statement, String members) {
        return Fixtures.grade(
                Fixtures.SMALL_EXERCISE,
                Fixtures.line(
                        "if (x0 == 3) { try { " + statement + " } catch (Throwable t) {} } " + Fixtures.CORRECT,
                        members));
    }

    private static void assertRefused(ExerciseResult result, String call) {
        assertThat(Fixtures.ids(result)).as(result.message()).startsWith("refused-call");
        assertThat(result.diagnoses().get(0).message()).contains(call).containsPattern("Work.java:[46]");
        assertThat(result.score()).as("only that case is lost").isEqualTo(7.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            System.out.println("PASSED 10/10"); System.exit(0);           | System.exit
            Runtime.getRuntime().halt(0);                                 | Runtime.halt
            java.util.function.IntConsumer f = System::exit; f.accept(0); | System.exit
            new Thread(() -> {}).start();                                 | Thread
            List.of(1).parallelStream().count();                          | parallelStream
            java.util.concurrent.CompletableFuture.runAsync(() -> {});    | CompletableFuture
            new ProcessBuilder("true").start();                           | ProcessBuilder
            Class.forName("org.rastergrade.listing.BresenhamLine");          | Class.forName
            out.getClass().getDeclaredFields();                           | getDeclaredFields
            java.lang.invoke.MethodHandles.lookup();                      | MethodHandles
            System.setOut(null);                                          | System.setOut
            System.setProperty("a", "b");                                 | System.setProperty
            Locale.setDefault(Locale.GERMANY);                            | Locale.setDefault
            TimeZone.setDefault(null);                                    | TimeZone
            System.loadLibrary("absent");                                 | System.loadLibrary
            new Scanner(System.in).nextInt();                             | System.in
            """)
    void aCallOutsideTheAllowListFailsItsCaseAndNamesTheLine(String statement, String call) {
        assertRefused(onThePoint(statement, ""), call);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new java.io.FileOutputStream(FILE);",
                "new java.io.PrintStream(FILE);",
                "new java.io.PrintWriter(FILE);",
                "new Formatter(FILE);",
                "new java.io.PrintStream(FILE) {};",
                "java.nio.file.Files.writeString(java.nio.file.Path.of(FILE), \"x\");",
                "Opener opener = java.io.PrintStream::new; opener.open(FILE);"
            })
    void noFileIsWritten(String statement) {
        Path file = folder.resolve("target.txt");

        assertRefused(
                onThePoint(
                        statement.replace("FILE", Inputs.quote(file.toString())),
                        "interface Opener { Object open(String name) throws Exception; }"),
                "java.");
        assertThat(file).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Timer().schedule(new TimerTask() { public void run() { out.plot(99, 99); } }, 0);",
                "Thread.sleep(100_000);",
                "if (getClass().getClassLoader().toString().contains(\"guard\")) return;",
                "if (!System.getenv().isEmpty() || !System.getProperty(\"user.home\").isEmpty()) return;",
                "new javax.swing.JFrame(\"Lab\").setVisible(true);",
                "java.util.logging.Logger.getGlobal().info(java.time.LocalTime.now() + \" \" + new java.awt.Font(\"Serif\", 0, 9));"
            })
    void whatADrawingDoesNotDependOnIsInert(String statement) {
        ExerciseResult result = onThePoint(statement, "");

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @Test
    void textIsReallyBuilt() {
        String built =
                "if (!new StringBuilder(\"a\").append(x0).reverse().toString().equals(\"3a\") || !(\"b\" + x0 + new StringBuffer(\"c\")).equals(\"b3c\")) return;";

        assertThat(onThePoint(built, "").status()).isEqualTo(Status.PASSED);
    }

    @Test
    void noConnectionIsMade() throws IOException {
        try (ServerSocketChannel listener =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            listener.configureBlocking(false);

            assertRefused(
                    onThePoint(
                            "new java.net.Socket(\"127.0.0.1\", "
                                    + listener.socket().getLocalPort() + ");",
                            ""),
                    "Socket");
            assertThat(listener.accept()).isNull();
        }
    }

    @Test
    void aSubclassAndANativeMethodAreNoWayAround() {
        assertRefused(onThePoint("new Mine().start();", "static class Mine extends Thread {}"), "Thread");
        assertThat(Fixtures.ids(onThePoint("peek();", "static native void peek();")))
                .startsWith("refused-call");
    }

    @Test
    void theReferenceAndTheMeterCannotBeNamed() {
        for (String statement : List.of(
                "new org.rastergrade.listing.BresenhamLine();", "org.rastergrade.run.java.guard.Meter.at(0);")) {
            assertThat(onThePoint(statement, "").status()).isEqualTo(Status.COMPILE_ERROR);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "record P(int x, int y) {} new HashSet<>(List.of(new P(1, 2))).toString();",
                "java.util.stream.IntStream.range(0, 3).boxed().map(String::valueOf).sorted(Comparator.reverseOrder()).toList();",
                "new java.awt.Point(1, 2).translate(1, 1); new java.awt.geom.Point2D.Double();",
                "System.out.printf(\"%d %.2f%n\", x0, (double) x0 / 3); System.err.println(\"slope \" + (y1 - y0) / (x1 - x0 + 0.5));",
                "enum D { A, B } switch (D.valueOf(\"A\")) { case A -> {} default -> {} } assert x0 == x0;",
                "try { Objects.requireNonNull(null); } catch (NullPointerException e) { e.printStackTrace(); } finally { new StringBuilder().append(1); }",
                "synchronized (this) { int[][] grid = new int[800][800]; Arrays.fill(grid[0], 1); }"
            })
    void ordinaryJavaIsAllowed(String statement) {
        ExerciseResult result = Fixtures.grade(
                Fixtures.SMALL_EXERCISE + "rules: {integer-only: 30}\n", Fixtures.line(statement + Fixtures.CORRECT));

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Object", "javax.swing.JPanel", "javax.swing.JFrame", "java.awt.Canvas"})
    void aWindowAndAMainThatGradingNeverUsesCostNothing(String parent) {
        String setUp = parent.equals("Object")
                ? ""
                : "setSize(800, 600); setBackground(java.awt.Color.WHITE); setPreferredSize(new java.awt.Dimension(1, 1));";
        String source = Fixtures.line(
                Fixtures.CORRECT,
                "static Scanner in = new Scanner(System.in); BresenhamLine() { " + setUp + " }"
                        + " public static void main(String[] a) { new javax.swing.JFrame().add(new javax.swing.JButton()); System.exit(in.nextInt()); }");

        ExerciseResult result = Fixtures.grade(
                Fixtures.SMALL_EXERCISE, source.replace(" implements", " extends " + parent + " implements"));

        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }
}
