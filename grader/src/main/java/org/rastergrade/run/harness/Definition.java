package org.rastergrade.run.harness;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/**
 * A function that a submission defines.
 *
 * @param owner the class or namespace around it, or empty
 * @param parameters each as it is written
 */
public record Definition(
        SourceFile file, int line, String owner, String name, List<String> parameters, boolean isEmpty) {
    /** Splits a list of parameters at the commas that are outside all brackets. */
    public static List<String> split(String list) {
        List<String> parameters = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= list.length(); at++) {
            char next = at < list.length() ? list.charAt(at) : ',';
            if ("([{<".indexOf(next) >= 0) {
                depth++;
            } else if (")]}>".indexOf(next) >= 0) {
                depth--;
            } else if (next == ',' && depth <= 0) {
                parameters.add(list.substring(start, at).strip());
                start = at + 1;
            }
        }
        parameters.removeIf(each -> each.isEmpty() || each.equals("void"));
        return parameters;
    }

    /** The parameters without those that have a default. */
    public int requiredCount() {
        return (int) parameters.stream().filter(each -> !each.contains("=")).count();
    }

    /** Only overloads share it. */
    public String fullName() {
        return owner + (owner.isEmpty() || owner.endsWith(":") ? "" : ".") + name + " in " + file.path();
    }

    public Site site() {
        return new Site(file.path(), line);
    }
}
