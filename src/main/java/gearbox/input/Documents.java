package gearbox.input;

import gearbox.setting.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads YAML or JSON as a tree of maps, in file order, and lists. Keys and YAML scalars are text as typed. A JSON
 * number is a {@code BigDecimal} with its scale, and a JSON boolean a {@code Boolean}. Null is the empty string.
 */
public final class Documents {
    private static final Pattern JSON_START = Pattern.compile("\\s*+\\{\\s*+[\"}]");

    private Documents() {}

    /** The document in a file; "-" is standard input. */
    public static Map<String, Object> read(String file, InputStream stdin) {
        try {
            byte[] bytes = file.equals("-") ? stdin.readAllBytes() : Files.readAllBytes(Path.of(file));
            return parse(new String(bytes, StandardCharsets.UTF_8), file.equals("-") ? "standard input" : file);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file, "no such file");
        } catch (IOException e) {
            throw new BadInputException(file, "cannot be read: " + e.getMessage());
        }
    }

    /** The document in a text; messages call it {@code sourceName}. */
    public static Map<String, Object> parse(String text, String sourceName) {
        TreeBuilder tree = new TreeBuilder(sourceName);
        if (JSON_START.matcher(text).lookingAt()) {
            JsonEvents.feed(text, tree);
        } else {
            YamlEvents.feed(text, tree);
        }
        return tree.root();
    }
}
