package gearbox.setting;

import gearbox.setting.ValueType.Form;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;

/** The common kinds of value. */
public final class ValueTypes {
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");

    /** A switch: {@code key: false} in a file, {@code --key} and {@code --no-key} as flags. */
    public static final ValueType<Boolean> SWITCH =
            new ValueType<>(Form.SWITCH, "", "true or false", List.of(), ValueTypes::readSwitch, on -> on);

    /** Any text, kept as it was typed. */
    public static final ValueType<String> TEXT =
            new ValueType<>(Form.TEXT, "", "text", List.of(), ValueTypes::readText, text -> text);

    private ValueTypes() {}

    /** A whole number within inclusive limits. Never a fraction: "60/20" is a pair of gears, and not 3. */
    public static ValueType<Integer> whole(int least, int most) {
        Predicate<BigFraction> allowed =
                within(least, most).and(value -> value.getDenominator().equals(BigInteger.ONE));
        return new ValueType<>(
                Form.WHOLE,
                "",
                "a whole number from " + least + " to " + most,
                List.of(),
                raw -> Quantity.read(raw, Unit.NONE, allowed, true)
                        .filter(value -> !Quantity.isFraction(raw))
                        .map(BigFraction::intValue),
                value -> value);
    }

    /** An exact decimal or fraction within inclusive limits, with an optional unit. */
    public static ValueType<BigFraction> number(Unit unit, double least, double most) {
        Predicate<BigFraction> allowed = within(least, most);
        String range = "a number from " + Decimals.upTo(least, 12) + " to " + Decimals.upTo(most, 12);
        return new ValueType<>(
                Form.NUMBER,
                unit.symbol(),
                (range + " " + unit.symbol()).strip(),
                List.of(),
                raw -> Quantity.read(raw, unit, allowed, unit.equals(Unit.RPM)),
                Decimals::plain);
    }

    /** One of an enum's constants, spelt in lower case with dashes: {@code PER_STAGE} is "per-stage". */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), ValueTypes::spelling);
    }

    /** One of the options, known by its name in any letter case and spacing. */
    public static <T> ValueType<T> choice(List<T> options, Function<T, String> name) {
        List<String> names = options.stream().map(name).toList();
        List<String> folded = names.stream().map(Words::fold).toList();
        return new ValueType<>(
                Form.CHOICE,
                "",
                Words.list(names, "or"),
                names,
                raw -> readText(raw)
                        .map(text -> folded.indexOf(Words.fold(text)))
                        .filter(index -> index >= 0)
                        .map(options::get),
                name::apply);
    }

    /** A list, or one text with commas, semicolons or spaces between its items, or a repeated flag. */
    public static <T> ValueType<List<T>> listOf(ValueType<T> item) {
        return new ValueType<>(
                Form.LIST,
                item.unit(),
                "a list, each item " + item.allowed(),
                item.choices(),
                raw -> Lists.read(item, raw),
                values -> values.stream().map(item.writer()).toList());
    }

    /** A list of numbers that most often has one item, so that "1,5" cannot be taken for two unseen. */
    public static <T> ValueType<List<T>> oneOrMore(ValueType<T> item) {
        return listOf(item).respelt(Lists::withoutDecimalComma);
    }

    /** How an enum constant is spelt in files and flags. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Predicate<BigFraction> within(double least, double most) {
        BigFraction low = Decimals.exact(least);
        BigFraction high = Decimals.exact(most);
        return value -> value.compareTo(low) >= 0 && value.compareTo(high) <= 0;
    }

    private static Optional<Boolean> readSwitch(Object raw) {
        String word = Words.tidy(readText(raw).orElse("")).toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    private static Optional<String> readText(Object raw) {
        return raw instanceof List || raw instanceof Map ? Optional.empty() : Optional.of(raw.toString());
    }
}
