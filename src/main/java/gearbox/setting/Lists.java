package gearbox.setting;

import gearbox.setting.ValueType.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a list as people type it: "20,25,30", "20 25 30", "2,5; 3,125", "[4, 8] in". */
@Internal
public final class Lists {
    /** In a longer list a message points at the item, which the quoted text may be too short to show. */
    private static final int LONGEST_QUOTED_WHOLE = 4;

    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
    private static final Pattern SPACE_BETWEEN_ITEMS = Pattern.compile("[\\d,] +\\d");
    /** "1,440" and "12,000" are far likelier one number than two. "50,100" is not. */
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])[1-9][, ]\\d{3}(?!\\d)|\\d[, ]0\\d");

    /** Not within "1 / 4", "1 1/2", "1440 1/min" or "20 .. 200". */
    private static final String SPACE_BEFORE_NUMBER = "(?<=[^ /:.]) +(?=[+-]?\\d)(?!\\d+/)";

    private Lists() {}

    /**
     * The items of a text. Semicolons part them if there are any, which leaves commas to the decimals; else commas;
     * else spaces. A unit after the last item alone is the unit of all.
     *
     * @throws ValueType.Unreadable when a comma may as well belong to a number
     */
    public static List<String> split(String typed, ValueType<?> item) {
        String text = Words.tidy(typed).replaceFirst("^[\\[(]([^()\\[\\]]*)[\\])]", "$1");
        String separator = separator(text, item.form());
        List<String> parts = new ArrayList<>(List.of(text.split(separator, -1)));
        parts.replaceAll(String::strip);
        if (parts.size() > 1 && parts.get(parts.size() - 1).isEmpty()) parts.remove(parts.size() - 1);

        String unit = item.unit().isEmpty() ? "" : Quantity.unitOf(parts.get(parts.size() - 1));
        List<String> others = parts.subList(0, parts.size() - 1);
        if (!unit.isEmpty()
                && Unit.withSymbol(item.unit()).factorOf(unit).isPresent()
                && others.stream().allMatch(part -> Quantity.unitOf(part).isEmpty())) {
            others.replaceAll(part -> part + " " + unit);
        }
        return parts;
    }

    static <T> Optional<List<T>> read(ValueType<T> item, Object raw) {
        List<?> parts = raw instanceof List<?> list ? list : List.of(raw);
        if (raw instanceof String text) parts = split(text, item);
        List<T> values = new ArrayList<>();
        for (Object part : parts) {
            Optional<T> value = part == null ? Optional.empty() : item.reader().apply(part);
            if (value.isEmpty() && parts.size() > LONGEST_QUOTED_WHOLE) {
                throw new ValueType.Unreadable(
                        "holds " + Words.quote(String.valueOf(part)) + ", expected each item " + item.allowed());
            }
            if (value.isEmpty()) return Optional.empty();
            values.add(value.get());
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(values));
    }

    /** As a regular expression. */
    private static String separator(String text, Form form) {
        if (text.contains(";")) return ";";

        boolean spacedAndNot = COMMA_IN_DIGITS.matcher(text).find()
                && SPACE_BETWEEN_ITEMS.matcher(text).find();
        if (form == Form.NUMBER && (spacedAndNot || THOUSANDS.matcher(text).find())) {
            throw new ValueType.Unreadable(
                    "is ambiguous, as a comma or a space may part the items or belong to a number;"
                            + " part the items with semicolons, and write numbers as 2.5 and 1440");
        }
        boolean numbers = form == Form.NUMBER || form == Form.WHOLE;
        return numbers && !text.contains(",") ? SPACE_BEFORE_NUMBER : ",";
    }
}
