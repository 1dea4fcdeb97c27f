package gearbox.setting;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Compares and quotes the words that people type. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int SHORTEST_STEM = 3;

    private Words() {}

    /** The text with every kind of space made plain, invisible marks dropped, and both ends trimmed. */
    public static String tidy(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
                plain.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString().strip();
    }

    /** What is left of a key or a choice without its letter case, spaces, dashes and underscores, and with "center" spelt "centre". */
    public static String fold(String word) {
        String plain = Normalizer.normalize(tidy(word), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c != ' ' && c != '_' && Character.getType(c) != Character.DASH_PUNCTUATION) folded.append(c);
        }
        return folded.toString().replace("center", "centre");
    }

    /** The text with each accent joined to its letter, which some systems store apart. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** The known word that is only a slip or two away, if there is one. */
    public static Optional<String> misspelt(String word, Collection<String> known) {
        String typed = fold(shorten(word));
        return fewestEdits(typed, known, each -> distance(typed, each) <= Math.min(2, each.length() / 3));
    }

    /**
     * The known word that was likeliest meant: one that is misspelt, else one that starts the word ("min" for
     * "min-speed"), else one that holds it ("belt-slip" for "slip"), else any. Empty only when none is known.
     */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = fold(shorten(word));
        return misspelt(word, known)
                .or(() -> fewestEdits(typed, known, each -> each.length() >= SHORTEST_STEM && typed.startsWith(each)))
                .or(() -> fewestEdits(typed, known, each -> typed.length() >= SHORTEST_STEM && each.contains(typed)))
                .or(() -> fewestEdits(typed, known, each -> true));
    }

    /** A user's value as a message shows it: in quotes, on one line, and cut short when long. */
    public static String quote(Object value) {
        StringBuilder start = new StringBuilder();
        appendStart(start, value);
        return "'" + printable(shorten(start.toString())) + "'";
    }

    /** The text with each control character made a space, so that it cannot steer a terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
        return shown.toString();
    }

    /** The words as they start a sentence or a label. */
    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The items as a sentence lists them: with {@code "or"}, "a, b or c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        if (last < 1) return String.join("", items);
        return String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    static String shorten(String text) {
        if (text.length() <= LONGEST_QUOTE) return text;
        boolean inPair = Character.isLowSurrogate(text.charAt(LONGEST_QUOTE));
        return text.substring(0, inPair ? LONGEST_QUOTE - 1 : LONGEST_QUOTE) + "...";
    }

    /** Like {@code toString}, but it stops once a quote is full: a raw tree may stand for gigabytes of text. */
    private static void appendStart(StringBuilder text, Object value) {
        if (value instanceof Map.Entry<?, ?> entry) {
            appendStart(text, entry.getKey());
            appendStart(text.append(": "), entry.getValue());
        } else if (value instanceof Map<?, ?> map) {
            appendItems(text.append('{'), map.entrySet()).append('}');
        } else if (value instanceof List<?> list) {
            appendItems(text.append('['), list).append(']');
        } else {
            String scalar = String.valueOf(value);
            text.append(scalar, 0, Math.min(scalar.length(), LONGEST_QUOTE + 1));
        }
    }

    private static StringBuilder appendItems(StringBuilder text, Collection<?> items) {
        String gap = "";
        for (Object item : items) {
            if (text.length() > LONGEST_QUOTE) break;
            appendStart(text.append(gap), item);
            gap = ", ";
        }
        return text;
    }

    private static Optional<String> fewestEdits(String typed, Collection<String> known, Predicate<String> whenFolded) {
        return known.stream()
                .filter(each -> whenFolded.test(fold(each)))
                .min(Comparator.comparingInt(each -> distance(typed, fold(each))));
    }

    /** Edits from one word to the other: insertions, deletions, changes, and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
