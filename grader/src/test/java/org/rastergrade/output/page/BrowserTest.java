package org.rastergrade.output.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.rastergrade.Fixtures;
import org.rastergrade.algorithm.Input;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Inputs;
import org.rastergrade.results.Origin;
import org.rastergrade.results.Results;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.trace.Trace;

/** The pages in headless Chromium. Skipped where chromedriver is not installed. */
class BrowserTest {
    private static final String MARKUP = "<img src=x onerror=\"document.title='run'\">";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void gradeAndOpenBrowser() {
        Optional<File> driver = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> new File(each, "chromedriver"))
                .filter(File::canExecute)
                .findFirst();
        if (driver.isEmpty()) {
            return;
        }
        Fixtures.gradeClass(
                folder,
                "ada.java",
                Fixtures.GOOD,
                "Zoë.java",
                Fixtures.EMPTY,
                MARKUP + ".java",
                Fixtures.line("if (x0 == 9) { System.out.println(" + Inputs.quote(MARKUP) + "); throw new Error("
                        + Inputs.quote(MARKUP) + "); }" + Fixtures.CORRECT));
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1200,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of("download.default_directory", folder.resolve("hand/ada").toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
    }

    @BeforeEach
    void requireBrowser() {
        assumeTrue(browser != null, "chromedriver is not installed");
    }

    @AfterEach
    void thePageRaisedNoErrorAndLoadedNothing() {
        if (browser != null) {
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            assertThat(browser.executeScript(
                            "return performance.getEntriesByType('resource').length + document.images.length"))
                    .isEqualTo(0L);
        }
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private static void open(String page) {
        browser.get(folder.resolve(page).toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void theStepperMovesTheMarksAndTheTableTogether() {
        open("out/students/ada.html");
        String first = find(".cursor.midpoint").getDomAttribute("transform");

        find(".forward").click();
        find("body").sendKeys(Keys.ARROW_RIGHT);
        assertThat(texts(".current td")).startsWith("3", "(11,20)");
        assertThat(find(".controls p").getText()).contains("step 3", "your value 3", "expected 3");
        assertThat(find(".cursor.midpoint").getDomAttribute("transform")).isNotEqualTo(first);

        find("body").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        assertThat(find(".cursor.midpoint").getDomAttribute("transform")).isEqualTo(first);
    }

    @Test
    @Timeout(120)
    void aWorksheetIsFilledInByKeyboardKeptSavedAndGraded() throws InterruptedException {
        Run.of("handout", "-e", "bresenham-table", "-o", folder.resolve("sheet"))
                .succeeded();
        open("sheet/worksheet.html");
        find("#save").click();
        assertThat(find("#status").getText()).contains("id first");
        find("#student").sendKeys("=Zoë 4412");
        String cells =
                texts("#problems h2").stream().map(BrowserTest::workedByHand).collect(joining());
        find(".work input").sendKeys("");
        new Actions(browser)
                .sendKeys(cells.replaceFirst("\n1\n", "\n2\n").replace("\n", Keys.ENTER))
                .perform();

        browser.navigate().refresh();
        assertThat(browser.findElements(By.cssSelector(".board .drawn"))).hasSize(5 + 7 + 7);
        find("#save").click();
        Path saved = folder.resolve("hand/ada/bresenham-table.csv");
        while (!Files.exists(saved) || saved.toFile().length() == 0) {
            Thread.sleep(20);
        }

        assertThat(Fixtures.read(saved)).contains("id,\"'=Zoë 4412\"", "problem,\"(9,18) to (14,22)\"");
        Run.of("grade", folder.resolve("hand"), "-e", "bresenham-table", "-o", folder.resolve("hand-out"))
                .succeeded();
        SubmissionResult result = ResultsFile.read(folder.resolve("hand-out/results.json"))
                .submissions()
                .get(0);
        assertThat(result.score()).isEqualTo(9.33);
        assertThat(result.attention()).isEmpty();
        open("hand-out/students/ada.html");
        assertThat(texts(".steps .wrong td")).startsWith("1", "2", "1");
    }

    /** The cells for the line in a problem's heading, a line each. */
    private static String workedByHand(String heading) {
        Object[] ends = Pattern.compile("-?\\d+")
                .matcher(heading)
                .results()
                .skip(1)
                .limit(4)
                .map(found -> Integer.valueOf(found.group()))
                .toArray();
        Trace trace = Catalogue.find("bresenham-line")
                .orElseThrow()
                .problem(Input.of(ends))
                .reference();
        return IntStream.range(0, trace.decisionCount())
                .mapToObj(k -> (int) trace.decision(k) + "\n" + trace.x(k + 1) + "\n" + trace.y(k + 1) + "\n")
                .collect(joining());
    }

    @Test
    void theRosterSortsAndSearchesAndItsTextStaysText() {
        open("out/index.html");

        find("#roster th.number button").click();
        assertThat(texts("#roster tbody td:first-child")).containsExactly("Zoë", MARKUP, "ada");
        find("#roster input").sendKeys("zoe");
        assertThat(texts("#roster tbody td:first-child")).containsExactly("Zoë");

        find("#roster input").sendKeys("\b\b\bimg");
        find("#roster tbody a").click();
        assertThat(find("h1").getText()).isEqualTo(MARKUP);
        assertThat(find("pre").getText()).isEqualTo(MARKUP);
    }

    @Test
    void aHugeClassKeepsFewRowsInTheDocumentAndFindsAnyone() {
        Results three = Fixtures.results(folder);
        SubmissionResult model = three.submissions().get(0);
        List<SubmissionResult> crowd = IntStream.range(0, 10_000)
                .mapToObj(index -> new SubmissionResult(
                        "s" + index,
                        "",
                        1.0,
                        10,
                        1.0,
                        List.of(),
                        model.exercises(),
                        List.of(),
                        true,
                        false,
                        Origin.NONE,
                        model.page(),
                        List.of()))
                .toList();
        Fixtures.write(
                folder.resolve("crowd.html"),
                new ClassPage(new Results(1, "Lab", "folder", three.isolation(), List.of(), crowd)).html());
        open("crowd.html");

        assertThat(browser.executeScript("return document.querySelectorAll('#roster tbody tr').length"))
                .isEqualTo(200L);
        find("#roster input").sendKeys("s9999");
        assertThat(texts("#roster tbody td:first-child")).containsExactly("s9999");
    }

    @Test
    void aPageReadsOnAPhoneAndWithoutScripts() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            for (String page : List.of("out/index.html", "out/students/zoe.html")) {
                open(page);
                assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                        .isLessThanOrEqualTo(360);
                assertThat(find("main").getText()).contains("Nothing is drawn");
                assertThat(find(".controls").isDisplayed()).isFalse();
            }
        } finally {
            browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
