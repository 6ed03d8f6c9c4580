package org.rastergrade.workflow.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.files.JavaTokens;

/** Names that grading accepts, but that would stop {@code mvn test} or an IDE. */
public final class MavenNames {
    private static final Pattern PUBLIC_TYPE = Pattern.compile(
            "\\bpublic\\s+(?:\\w+\\s+)*?(?:class|interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}+)");

    private MavenNames() {}

    /** {@code tested} are the exercises whose classes a starter project's tests name. */
    public static List<String> warnings(List<SourceFile> graded, List<Exercise> tested) {
        List<String> warnings = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        for (SourceFile file : graded) {
            String own = JavaTokens.codeOnly(file.text());
            code.append(own);
            topLevelPublicType(own)
                    .filter(name -> !file.fileName().equals(name + ".java"))
                    .ifPresent(name -> warnings.add("Maven and IDEs need the public class " + name + " in " + name
                            + ".java, not in " + file.fileName() + "."));
        }
        for (Exercise exercise : tested) {
            String name = Stub.simpleName(exercise);
            if (!Pattern.compile("\\b(class|record)\\s+" + Pattern.quote(name) + "\\b")
                    .matcher(code)
                    .find()) {
                warnings.add("The project's tests need a class that is called exactly " + name + ".");
            }
        }
        return warnings;
    }

    private static Optional<String> topLevelPublicType(String code) {
        for (Matcher type = PUBLIC_TYPE.matcher(code); type.find(); ) {
            String before = code.substring(0, type.start());
            if (StringUtils.countMatches(before, '{') == StringUtils.countMatches(before, '}')) {
                return Optional.of(type.group(1));
            }
        }
        return Optional.empty();
    }
}
