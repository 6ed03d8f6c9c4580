package org.rastergrade.output.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastergrade.output.text.Lecture;
import org.rastergrade.support.files.Resources;

/** What all pages share: the template engine, and the styles and scripts that are copied into each. */
public final class Pages {
    public static final String STYLE = resource("page.css");
    public static final String STEPPER = resource("stepper.js");
    public static final String ROSTER = resource("roster.js");
    public static final String WORKSHEET = resource("worksheet.js");
    public static final String WORKSHEET_STYLE = resource("worksheet.css");

    private static final String SIGNATURE = "<meta name=\"generator\" content=\"rastergrade\">";
    private static final int HEAD_BYTES = 200;
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Pages() {}

    private static String resource(String name) {
        return Resources.text(Pages.class, name);
    }

    public static String lecture(Lecture lecture) {
        return render("lecture.jte", lecture);
    }

    static String render(String template, Object page) {
        StringOutput out = new StringOutput(1 << 16);
        TEMPLATES.render(template, page, out);
        return out.toString();
    }

    /** Whether a file is a page that the grader wrote. */
    public static boolean isOurs(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8).contains(SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }
}
