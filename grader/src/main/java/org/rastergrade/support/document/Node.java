package org.rastergrade.support.document;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Words;
import org.rastergrade.support.fault.BadInputException;

/** A mapping, list or scalar of a file. Each accessor checks what it returns, and blames the right line when it cannot. */
public final class Node {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}(\\.0*)?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,15}");
    private static final Pattern REAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final String file;
    private final int line;
    private final String name;
    private final @Nullable String scalar;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;

    /** At most one of the last three is given. With none, the value was left empty. */
    Node(
            String file,
            int line,
            String name,
            @Nullable String scalar,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
    }

    /** A value from the command line, which has a place but no line. */
    public static Node scalar(String place, String name, String text) {
        return new Node(place, 0, name, text, null, null);
    }

    public static Node list(String place, String name, List<Node> items) {
        return new Node(place, 0, name, null, items, null);
    }

    public static Node mapping(String place, Map<String, Node> entries) {
        return new Node(place, 0, "input", null, null, entries);
    }

    public String place() {
        return line == 0 ? file : file + ":" + line;
    }

    public BadInputException error(String message) {
        boolean unseen = NoBreakSpaces.occurIn(name) || (scalar != null && NoBreakSpaces.occurIn(scalar));
        return new BadInputException(place() + ": " + message + (unseen ? ". " + NoBreakSpaces.ADVICE : ""));
    }

    boolean hasNoBreakSpaceInKey() {
        return NoBreakSpaces.occurIn(name)
                || (items != null && items.stream().anyMatch(Node::hasNoBreakSpaceInKey))
                || (entries != null && entries.values().stream().anyMatch(Node::hasNoBreakSpaceInKey));
    }

    private BadInputException mustBe(String what) {
        String found = scalar != null
                ? "'" + scalar + "'"
                : items != null ? "a list of " + items.size() : entries != null ? "a mapping" : "empty";
        return error("'" + name + "' must be " + what + ", but is " + found);
    }

    public Map<String, Node> entries() {
        if (entries == null) {
            throw mustBe("a mapping of keys to values");
        }
        return entries;
    }

    /** Refuses any other key, so that a typing mistake never passes for a default. */
    public Node withKeys(Collection<String> known) {
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.error(Spelling.unknown("key", key, known));
            }
        });
        return this;
    }

    public boolean has(String key) {
        return entries != null && entries.containsKey(key);
    }

    public Optional<Node> get(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public Node require(String key) {
        return get(key).orElseThrow(() -> error("'" + name + "' needs the key '" + key + "'"));
    }

    public List<Node> items() {
        if (items == null) {
            throw mustBe("a list");
        }
        return items;
    }

    public List<Node> items(int fewest, int most, String example) {
        if (items == null || items.size() < fewest || items.size() > most) {
            throw mustBe("written as " + example);
        }
        return items;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isScalar() {
        return scalar != null;
    }

    public String text() {
        if (scalar == null) {
            throw mustBe("text");
        }
        return scalar;
    }

    public String oneOf(Collection<String> choices) {
        if (!choices.contains(word())) {
            throw error(Spelling.unknown(name, text(), choices));
        }
        return word();
    }

    public boolean flag() {
        return switch (word().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw mustBe("true or false");
        };
    }

    private String word() {
        return scalar == null ? "" : NoBreakSpaces.plain(scalar).strip();
    }

    // Textbook tables are pasted with a typographic minus.
    private String digits() {
        return word().replace('\u2212', '-');
    }

    public long whole(long min, long max) {
        boolean hexadecimal = HEXADECIMAL.matcher(digits()).matches();
        if (!hexadecimal && !WHOLE.matcher(digits()).matches()) {
            throw mustBe("a whole number");
        }
        long value = hexadecimal ? Long.decode(digits()) : new BigDecimal(digits()).longValue();
        if (value < min || value > max) {
            throw mustBe("from " + min + " to " + max);
        }
        return value;
    }

    public double real(double min, double max) {
        if (!REAL.matcher(digits()).matches()) {
            throw mustBe("a number, with a point for decimals");
        }
        double value = Double.parseDouble(digits());
        if (value < min || value > max) {
            throw mustBe("from " + Words.number(min) + " to " + Words.number(max));
        }
        return value;
    }
}
