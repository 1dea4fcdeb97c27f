package gearbox.input.train;

import gearbox.setting.Decimals;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueType.Form;
import gearbox.setting.ValueTypes;
import gearbox.setting.Words;
import gearbox.train.Exact;
import gearbox.train.Mesh;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** The kinds of value that only train files have. */
final class TrainValues {
    private static final int LONGEST_NAME = 100;
    private static final Set<String> STILL = Set.of("fixed", "held");
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)([^+\\-−]{1,100}?) ?(?:(ccw|acw|(?:anti|counter)-?clockwise)|cw|clockwise)");
    private static final ValueType<BigFraction> RPM = ValueTypes.number(Unit.RPM, -1e9, 1e9);
    private static final ValueType<BigFraction> PERCENT = ValueTypes.number(Unit.PERCENT, 1e-6, 100);
    private static final ValueType<BigFraction> PURE = ValueTypes.number(Unit.NONE, -1e9, 1e9);
    private static final ValueType<Mesh.Type> NAMED_TYPE = ValueTypes.choice(Mesh.Type.class);

    static final ValueType<Object> ANY = of("any value", Optional::of);
    static final ValueType<String> NAME = of("a name of 1 to " + LONGEST_NAME + " characters", TrainValues::name);
    static final ValueType<List<String>> NAMES = of("a list of names, such as [A, B]", TrainValues::names);
    static final ValueType<List<String>> PAIR =
            of("two names, such as [A, B]", raw -> names(raw).filter(names -> names.size() == 2));
    static final ValueType<List<Object>> ITEMS = of(
            "a list, such as [[A, B], [C, D]]",
            raw -> raw instanceof List<?> list ? Optional.of(List.<Object>copyOf(list)) : Optional.empty());
    static final ValueType<Map<String, Object>> BY_NAME = of("entries of the form name: value", TrainValues::byName);

    static final ValueType<BigFraction> SPEED = of(RPM.allowed(), TrainValues::speed);
    static final ValueType<BigFraction> TORQUE = ValueTypes.number(
            Unit.NEWTON_METRE
                    .or(0.001, "Nmm", "N·mm", "N.mm")
                    .or(1.3558179483314, "lbf·ft", "lbf ft", "lb ft", "ft lb", "ft lbf")
                    .or(0.1129848290276, "lbf·in", "lbf in", "lb in", "in lb", "in lbf"),
            -1e12,
            1e12);
    static final ValueType<BigFraction> POWER = ValueTypes.number(Unit.KILOWATT, -1e9, 1e9);
    static final ValueType<BigFraction> EFFICIENCY =
            of("a fraction above 0 and up to 1, or a percentage such as 80 %", TrainValues::efficiency);
    static final ValueType<BigFraction> RATIO = of(
            "a number other than 0, such as 4, 1/4 or 4:1",
            raw -> PURE.reader()
                    .apply(raw instanceof String text ? text.replace(':', '/') : raw)
                    .filter(ratio -> !Exact.isZero(ratio)));
    static final ValueType<Mesh.Type> MESH_TYPE = of(
            NAMED_TYPE.allowed(),
            raw -> NAMED_TYPE.reader().apply(Words.fold(raw.toString()).equals("helical") ? "spur" : raw));

    private TrainValues() {}

    private static <T> ValueType<T> of(String allowed, Function<Object, Optional<T>> reader) {
        return new ValueType<>(Form.TEXT, "", allowed, List.of(), reader, value -> value);
    }

    /** A name is kept as typed, but for odd spaces and the two ways that Unicode has to write an accent. */
    private static Optional<String> name(Object raw) {
        return ValueTypes.TEXT
                .reader()
                .apply(raw)
                .map(text -> Normalizer.normalize(Words.tidy(text), Normalizer.Form.NFC))
                .filter(text -> !text.isEmpty() && text.length() <= LONGEST_NAME);
    }

    /** A list, or one text with commas between the names. */
    private static Optional<List<String>> names(Object raw) {
        if (raw instanceof String text) {
            return text.isBlank() ? Optional.of(List.of()) : names(List.of(text.split(",", -1)));
        }
        List<String> names = new ArrayList<>();
        List<?> items = raw instanceof List<?> list ? list : List.of(raw);
        items.forEach(item -> name(item).ifPresent(names::add));
        return Optional.of(names).filter(all -> all.size() == items.size());
    }

    private static Optional<Map<String, Object>> byName(Object raw) {
        if (!(raw instanceof Map<?, ?> map)) return Optional.empty();
        Map<String, Object> entries = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            String name = name(key)
                    .orElseThrow(() ->
                            new ValueType.Unreadable("holds " + Words.quote(key) + ", expected " + NAME.allowed()));
            if (entries.put(name, value) != null) {
                throw new ValueType.Unreadable("holds " + Words.quote(name) + " twice; keep one");
            }
        });
        return Optional.of(entries);
    }

    /** A speed with a sign, or without one and with a direction: "300 rpm clockwise". */
    private static Optional<BigFraction> speed(Object raw) {
        if (!(raw instanceof String text)) return RPM.reader().apply(raw);
        if (STILL.contains(Words.fold(text))) return Optional.of(BigFraction.ZERO);
        Matcher directed = DIRECTION.matcher(Words.tidy(text));
        if (!directed.matches()) return RPM.reader().apply(text);
        return RPM.reader().apply(directed.group(1)).map(rpm -> directed.group(2) == null ? rpm.negate() : rpm);
    }

    /** A bare number is a fraction up to 1 and a percentage from 10. In between, it is more likely a slip than either. */
    private static Optional<BigFraction> efficiency(Object raw) {
        boolean bare = PURE.reader().apply(raw).isPresent();
        return PERCENT.reader().apply(raw).map(value -> {
            if (bare && value.compareTo(BigFraction.ONE) <= 0) return value;
            if (bare && value.compareTo(new BigFraction(10)) < 0) {
                throw new ValueType.Unreadable("is above 1; give a fraction up to 1, or write " + Decimals.plain(value)
                        + " % if you mean that");
            }
            return value.divide(100);
        });
    }
}
