package org.rastergrade.run.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.harness.Signature;

/** How an exercise's inputs reach a C or C++ function: what to declare, and the code that makes the call. */
public final class CSignature {
    private static final Pattern NUMBER_TYPE = Pattern.compile("(?:\\b|(?<=GL))(float|double|long long|long|short)\\b");
    private static final Pattern VECTOR = Pattern.compile("(?s)(?:std::)?vector\\s*<.*>");
    private static final Set<String> KEYWORDS = Set.of(
            "auto",
            "delete",
            "extern",
            "friend",
            "inline",
            "register",
            "signed",
            "struct",
            "template",
            "union",
            "unsigned");

    private final Deque<String> declared;
    private final StringBuilder statements = new StringBuilder();
    private final List<String> arguments = new ArrayList<>();

    /** The declared parameters beyond one for each input, which are the lengths of arrays. */
    private int spare;

    private CSignature(List<String> parameters, int inputs) {
        declared = new ArrayDeque<>(parameters);
        spare = parameters.size() - inputs;
    }

    public static String declaration(Signature signature) {
        return signature.inputs().stream()
                .map(CSignature::parameter)
                .collect(joining(", ", "void " + signature.name() + "(", ")"));
    }

    private static String parameter(Signature.Slot slot) {
        String name = KEYWORDS.contains(slot.name()) ? slot.name() + "_" : slot.name();
        Class<?> type = slot.type();
        if (type == int[][].class) {
            return "int **" + name + ", int " + name + "_count, int " + name + "_lengths[]";
        }
        return type.isArray()
                ? typeName(type.getComponentType()) + name + "[], int " + name + "_count"
                : typeName(type) + name;
    }

    private static String typeName(Class<?> type) {
        if (type == String.class) {
            return "const char *";
        }
        return type == boolean.class ? "int " : type.getName() + " ";
    }

    /** The harness's entry point, which calls the function by the given name. Nothing if its parameters do not fit. */
    static Optional<String> call(Definition definition, String name, Signature signature) {
        CSignature call =
                new CSignature(definition.parameters(), signature.inputs().size());
        for (Signature.Slot slot : signature.inputs()) {
            if (!call.pass(slot.type(), "rg_" + call.arguments.size())) {
                return Optional.empty();
            }
        }
        // Lab sheets pass the colour along, which most exercises ignore.
        if (call.declared.size() == 1 && call.declared.element().matches("(?i)(?:\\w++\\s++)++col(ou?r)?")) {
            call.declared.remove();
            call.arguments.add("0");
        }
        if (!call.declared.stream().allMatch(each -> each.contains("="))) {
            return Optional.empty();
        }
        return Optional.of("void rg_call(void) {\n" + call.statements + (signature.hasGrid() ? "rg_next_grid();\n" : "")
                + name + "(" + String.join(", ", call.arguments) + ");\n}\n");
    }

    private boolean pass(Class<?> type, String variable) {
        if (type.isArray()) {
            passLength(variable + "_count", false);
        }
        String parameter = declared.poll();
        if (parameter == null || isCompound(parameter) != (type.isArray() || type == String.class)) {
            return false;
        }
        if (type.isArray()) {
            passArray(type.getComponentType(), parameter, variable);
        } else {
            String declaration = type == String.class ? textType(parameter) : numberType(parameter, type);
            statements.append(
                    declaration + " " + variable + (type == String.class ? " = rg_next_text();\n" : " = rg_next();\n"));
            arguments.add(variable);
        }
        return true;
    }

    private static boolean isCompound(String parameter) {
        return parameter.matches("(?s)[^=]*([*\\[]|\\bvector\\b|\\bstring\\b).*");
    }

    private static String textType(String parameter) {
        if (parameter.matches("(?s).*\\bstring\\b.*")) {
            return "std::string";
        }
        int constant = parameter.indexOf("const");
        return constant >= 0 && constant < parameter.lastIndexOf('*') ? "const char *" : "char *";
    }

    /** A number that goes by reference needs the very type. */
    private static String numberType(String parameter, Class<?> given) {
        Matcher type = NUMBER_TYPE.matcher(parameter);
        if (type.find()) {
            return type.group(1);
        }
        return (given == double.class || given == float.class) && !parameter.matches("(?s).*int\\b.*")
                ? "double"
                : "int";
    }

    private void passArray(Class<?> element, String parameter, String variable) {
        Matcher vector = VECTOR.matcher(parameter).region(0, parameter.lastIndexOf('>') + 1);
        boolean isVector = vector.find();
        String item = isVector ? "char *" : textType(parameter);
        String fill = "@[rg_i] = rg_next_text();";
        if (element.isArray()) {
            item = "int *";
            fill = "@_lengths[rg_i] = rg_next(); @[rg_i] = (int *) rg_array(@_lengths[rg_i], sizeof(int));"
                    + " for (int rg_j = 0; rg_j < @_lengths[rg_i]; rg_j++) @[rg_i][rg_j] = rg_next();";
        } else if (element != String.class) {
            item = numberType(parameter, element);
            fill = "@[rg_i] = rg_next();";
        }
        String each = "for (int rg_i = 0; rg_i < @_count; rg_i++) ";
        String code = "int @_count = rg_next(), *@_lengths = (int *) rg_array(@_count, sizeof(int));\n" + item
                + " *@ = (" + item + " *) rg_array(@_count, sizeof *@);\n" + each + "{ " + fill + " }\n";
        if (isVector) {
            code += vector.group() + " @_vector;\n" + each + "@_vector.emplace_back(@[rg_i]"
                    + (element.isArray() ? ", @[rg_i] + @_lengths[rg_i]" : "") + ");\n";
        }
        statements.append(code.replace("@", variable));
        arguments.add(isVector ? variable + "_vector" : variable);
        if (passLength(variable + "_count", false) && element.isArray() && !passLength(variable + "_lengths", true)) {
            passLength(variable + "_lengths[0]", false);
        }
    }

    /** A length may follow each array, or stand once before or behind several. */
    private boolean passLength(String length, boolean compound) {
        boolean isWanted = spare > 0 && !declared.isEmpty() && isCompound(declared.element()) == compound;
        if (isWanted) {
            spare--;
            declared.remove();
            arguments.add(length);
        }
        return isWanted;
    }
}
