package org.rastergrade.run.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.protocol.SourceFile;

/** Gives every local variable that has no value a zero, as gcc itself can from version 12 on. Every line keeps its number. */
final class UnsetLocals {
    /** The start of a declaration, up to the end of its type. */
    private static final Pattern TYPE =
            Pattern.compile("\\s*+(?:(?:case\\b[^:]*+|default\\s*+):\\s*+)?(?:for\\s*+\\(\\s*+)?"
                    + "(?!(?:return|goto|else|do|delete|throw|case|using|typedef|extern|static|new|co_return)\\b)"
                    + "(?:(?:register|volatile|const|struct|union|enum|unsigned|signed|long|short)\\s++(?=\\w++\\s*+[\\w*]))*+"
                    + "[A-Za-z_][\\w:]*+(?=\\s++[A-Za-z_]|\\s*+\\*)");

    private static final Pattern BARE_DECLARATOR =
            Pattern.compile("[\\s*]*+[A-Za-z_]\\w*+\\s*+(?:\\[[^\\]]++\\]\\s*+)*+");

    private static final Pattern MACRO = Pattern.compile("#\\h*+define\\h++(\\w++)");

    /** What comes before the brace of a function or a block, and not before that of a struct or a list of values. */
    private static final Pattern BEFORE_BLOCK = Pattern.compile("(?:[):]|\\b(?:else|do|try|const|noexcept))\\z");

    private final String code;
    private final Language dialect;
    private final Set<String> macros;

    private UnsetLocals(CFile file, Language dialect) {
        code = file.code;
        this.dialect = dialect;
        macros = MACRO.matcher(file.withDirectives)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    /** {@code mayChange} says which lines. */
    static String zeroed(String text, Language dialect, IntPredicate mayChange) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int line = 1;
        for (int end : new UnsetLocals(new CFile(new SourceFile("", text)), dialect).endsOfBareDeclarators()) {
            String passed = text.substring(copied, end);
            line += StringUtils.countMatches(passed, '\n');
            result.append(passed);
            if (mayChange.test(line)) {
                result.append(dialect == Language.C ? " = {0}" : "{}");
            }
            copied = end;
        }
        return result.append(text, copied, text.length()).toString();
    }

    private SortedSet<Integer> endsOfBareDeclarators() {
        SortedSet<Integer> ends = new TreeSet<>();
        Deque<Brace> open = new ArrayDeque<>();
        int statement = 0;
        int sinceBrace = 0;
        for (int at = 0; at < code.length(); at++) {
            char next = code.charAt(at);
            if (next == '{') {
                String before = code.substring(Math.max(statement, sinceBrace), at);
                boolean isBlock = before.isBlank()
                        ? statement >= sinceBrace && (open.isEmpty() || open.peek().isBlock)
                        : BEFORE_BLOCK.matcher(before.stripTrailing()).find();
                open.push(new Brace(isBlock, statement));
                statement = at + 1;
            } else if (next == '}' && !open.isEmpty()) {
                Brace closed = open.pop();
                sinceBrace = at + 1;
                statement = closed.isBlock ? at + 1 : closed.statement;
            } else if (next == ';') {
                if (!open.isEmpty() && open.peek().isBlock) {
                    addDeclarators(statement, at, ends);
                }
                statement = at + 1;
            }
        }
        return ends;
    }

    /** An open brace, and the start of the statement that it stands in. */
    private record Brace(boolean isBlock, int statement) {}

    private void addDeclarators(int start, int end, Set<Integer> ends) {
        Matcher type = TYPE.matcher(code).region(start, end);
        if (!type.lookingAt()) {
            return;
        }
        int depth = 0;
        int from = type.end();
        for (int at = from; at <= end; at++) {
            char next = code.charAt(at);
            depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (depth == 0 && (next == ',' || next == ';')) {
                String declarator = code.substring(from, at);
                if (BARE_DECLARATOR.matcher(declarator).matches() && canBeSet(declarator)) {
                    ends.add(at);
                }
                from = at + 1;
            }
        }
    }

    /** C cannot give a value to an array whose length is a variable, even a const one. */
    private boolean canBeSet(String declarator) {
        return dialect != Language.C || macros.containsAll(CFile.namesIn(StringUtils.substringAfter(declarator, "[")));
    }
}
