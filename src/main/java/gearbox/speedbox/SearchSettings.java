package gearbox.speedbox;

import gearbox.setting.Internal;
import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueTypes;
import gearbox.setting.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** The keys that say what to ask of a problem, as opposed to what the problem is. */
@Internal
public final class SearchSettings {
    public static final Setting<Integer> TOP = Setting.of(
                    "top", ValueTypes.whole(1, 20_000), "How many of the best distinct designs to list.")
            .orElse(1);
    public static final Setting<Boolean> FRONT = Setting.of(
                    "front", ValueTypes.SWITCH, "List the whole trade-off of the objective against deviation.")
            .orElse(false);
    public static final Setting<Boolean> RELAX = Setting.of(
                    "relax", ValueTypes.SWITCH, "If no design exists, give the one that exceeds the limits least.")
            .orElse(false);
    public static final Setting<BigFraction> TIME_LIMIT = Setting.of(
                    "time-limit", ValueTypes.number(Unit.SECOND, 0, 1e6), "Stop after this long, with the best so far.")
            .orElse(60);
    public static final Setting<List<Scheme>> SCHEME = Setting.of(
            "scheme",
            ValueTypes.listOf(SchemeTypes.EITHER),
            "A formula or arrangement to compare; repeat it for each.");
    public static final Setting<Measure> RANK_BY =
            Setting.of("rank-by", column(), "The column to rank by; the objective if left out.");

    public static final List<Setting<?>> DESIGN = List.of(TOP, FRONT, RELAX, TIME_LIMIT);
    public static final List<Setting<?>> COMPARE = List.of(SCHEME, RANK_BY, TIME_LIMIT);

    private SearchSettings() {}

    /** A column is also known by its heading and by its field in JSON. */
    private static ValueType<Measure> column() {
        ValueType<Measure> plain = ValueTypes.choice(Measure.class);
        return new ValueType<>(
                plain.form(),
                plain.unit(),
                plain.allowed(),
                plain.choices(),
                raw -> plain.reader().apply(raw).or(() -> byOtherName(Words.fold(raw.toString()))),
                plain.writer());
    }

    private static Optional<Measure> byOtherName(String folded) {
        return Arrays.stream(Measure.values())
                .filter(measure ->
                        folded.equals(Words.fold(measure.label())) || folded.equals(Words.fold(measure.field())))
                .findFirst();
    }
}
