package org.rastergrade.support.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML or JSON into {@link Node}s. */
public final class Document {
    public static final int MAX_MEGABYTES = 5;

    /** The version of the exercise and assignment formats. */
    public static final int FORMAT = 2;

    private static final int MAX_DEPTH = 20;

    private final String file;
    private final JsonParser parser;

    private Document(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Parses as JSON when the name says so, and as YAML otherwise. */
    public static Node parse(String file, byte[] bytes) {
        String text = Text.decode(bytes).withLineFeeds();
        Node root = asWritten(file, text).orElseGet(() -> read(file, NoBreakSpaces.plainInLayout(text)));
        root.get("format").ifPresent(Document::checkFormat);
        return root;
    }

    /** Empty if no-break spaces may have spoiled the file's structure. A sound file keeps every one of them. */
    private static Optional<Node> asWritten(String file, String text) {
        try {
            return Optional.of(read(file, text)).filter(root -> !root.isScalar() && !root.hasNoBreakSpaceInKey());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static Node read(String file, String text) {
        boolean json = file.toLowerCase(Locale.ROOT).endsWith(".json");
        try (JsonParser parser = (json ? new JsonFactory() : yaml()).createParser(text)) {
            return new Document(file, parser).root();
        } catch (JsonProcessingException e) {
            throw syntaxError(file, text, e);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** A file that does not say is of the first. */
    public static int formatOf(Node root) {
        return root.get("format").map(format -> (int) format.whole(1, FORMAT)).orElse(1);
    }

    private static JsonFactory yaml() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_MEGABYTES << 20);
        return YAMLFactory.builder()
                .loaderOptions(options)
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build();
    }

    private static void checkFormat(Node format) {
        if (format.whole(1, Integer.MAX_VALUE) > FORMAT) {
            throw format.error(
                    "format " + format.text() + " needs a newer rastergrade; this one reads formats up to " + FORMAT);
        }
    }

    private static BadInputException syntaxError(String file, String text, JsonProcessingException e) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
        String cause = e.getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" ?\\([^(]*\\[Source.*|: enable `.*| \\(not recognized as one.*", "");
        if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            line = yaml.getProblemMark().getLine() + 1;
            cause = yaml.getProblem()
                    + (yaml.getContextMark() == null
                            ? ""
                            : " (" + yaml.getContext() + " that begins on line "
                                    + (yaml.getContextMark().getLine() + 1) + ")");
        }
        String culprit = text.lines().skip(line - 1L).findFirst().orElse("");
        String fix = culprit.contains("\t")
                ? "Indent with spaces, not tabs."
                : culprit.contains("\u201C") || culprit.contains("\u201D")
                        ? "Use straight quotes."
                        : NoBreakSpaces.occurIn(culprit)
                                ? NoBreakSpaces.ADVICE
                                : "Check the indentation, brackets, commas and quotes there; text that holds ': ' needs quotes.";
        return new BadInputException(file + ":" + line + ": " + cause + ". " + fix);
    }

    private Node root() throws IOException {
        if (parser.nextToken() == null) {
            throw new BadInputException(file + ":1: the file is empty");
        }
        Node root = value("the file", line(), 0);
        JsonToken next = parser.nextToken();
        if (next != null && next != JsonToken.VALUE_NULL) {
            throw error("a second document begins here; give each its own file");
        }
        return root;
    }

    private Node value(String name, int line, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw error("values are nested more than " + MAX_DEPTH + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw error("aliases such as *" + parser.getText() + " are not supported; write the value out");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Node(file, line, name, null, null, entries(depth));
            case START_ARRAY -> new Node(file, line, name, null, items(name, depth), null);
            case VALUE_NULL -> new Node(file, line, name, null, null, null);
            default -> new Node(file, line, name, parser.getText(), null, null);
        };
    }

    private Map<String, Node> entries(int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = line();
            if (entries.containsKey(key)) {
                throw error(
                        key.matches("-?\\d+\\)")
                                ? "write points in square brackets, as [9, 18]"
                                : "the key '" + key + "' is given twice; keep one");
            }
            parser.nextToken();
            entries.put(key, value(key, line, depth + 1));
        }
        return entries;
    }

    private List<Node> items(String name, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(name, line(), depth + 1));
        }
        return items;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private BadInputException error(String message) {
        return new BadInputException(file + ":" + line() + ": " + message);
    }
}
