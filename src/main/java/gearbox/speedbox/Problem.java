package gearbox.speedbox;

import static gearbox.speedbox.ProblemSettings.ALL;
import static gearbox.speedbox.ProblemSettings.MAX;
import static gearbox.speedbox.ProblemSettings.MIN;
import static gearbox.speedbox.ProblemSettings.NAME;
import static gearbox.speedbox.ProblemSettings.OBJECTIVE;

import gearbox.series.SpeedSeries;
import gearbox.setting.Decimals;
import gearbox.setting.Internal;
import gearbox.setting.Setting;
import gearbox.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a gearbox must do: its speeds, drive, power and rules. Immutable, and always complete and consistent.
 *
 * <p>Keys and values are those of a problem file. A mistake throws an {@link IllegalArgumentException} whose message
 * names the key, the value and what is allowed.
 *
 * <pre>{@code
 * Problem lathe = Problem.of(12, 25, 600).with("motor", 1440).with("power", "3 hp");
 * }</pre>
 */
public final class Problem {
    private final Values values;
    private final SpeedSeries series;
    private final Optional<Scheme> scheme;
    private final Drive drive;
    private final Limits limits;
    private final Duty duty;

    private Problem(Values values) {
        this.values = values;
        this.series = ProblemParts.series(values);
        this.scheme = ProblemParts.scheme(values);
        this.drive = ProblemParts.drive(values, series);
        this.limits = ProblemParts.limits(values, series);
        this.duty = ProblemParts.duty(values);
    }

    /** So many speeds over a range, with every other setting at its default. */
    public static Problem of(int speeds, double minRpm, double maxRpm) {
        return of(Map.of("speeds", speeds, "min", minRpm, "max", maxRpm));
    }

    /** The problem that a file with these keys and values states. */
    public static Problem of(Map<String, ?> keys) {
        return of(Values.read(keys, ALL));
    }

    @Internal
    public static Problem of(Values values) {
        return new Problem(values);
    }

    /** This problem with one key set, as a flag would set it over a file. */
    public Problem with(String key, Object value) {
        return of(ProblemSettings.overlay(values, Values.read(Map.of(key, value), ALL)));
    }

    @Internal
    public <T> Problem with(Setting<T> setting, T value) {
        return of(ProblemSettings.overlay(values, Values.NONE.with(setting, value)));
    }

    @Internal
    public Problem with(Scheme only) {
        return only instanceof Formula formula
                ? with(ProblemSettings.FORMULA, formula)
                : with(ProblemSettings.ARRANGEMENT, (Arrangement) only);
    }

    @Internal
    public Problem without(Setting<?>... settings) {
        return of(values.without(settings));
    }

    /** The target speeds. */
    public SpeedSeries series() {
        return series;
    }

    /** How far a speed may miss its target, in percent. */
    public double tolerancePct() {
        return limits.tolerancePct().doubleValue();
    }

    /** The problem as a complete problem file, defaults included. {@link #of(Map)} reads it back. */
    public Map<String, Object> toMap() {
        return values.write(ALL);
    }

    @Internal
    public Values values() {
        return values;
    }

    @Internal
    public Optional<String> name() {
        return values.find(NAME);
    }

    @Internal
    public int speeds() {
        return series.targetsRpm().size();
    }

    /** The formula or arrangement that was asked for, if any. */
    @Internal
    public Optional<Scheme> scheme() {
        return scheme;
    }

    @Internal
    public Drive drive() {
        return drive;
    }

    @Internal
    public Limits limits() {
        return limits;
    }

    @Internal
    public Duty duty() {
        return duty;
    }

    @Internal
    public Objective objective() {
        return values.get(OBJECTIVE);
    }

    /** A sentence that says so, when the targets do not end where they were asked to. */
    @Internal
    public Optional<String> movedEnds() {
        List<Double> targets = series.targetsRpm();
        String first = Decimals.significant(targets.get(0), 6);
        String last = Decimals.significant(targets.get(targets.size() - 1), 6);
        String asked = Decimals.significant(values.get(MIN).doubleValue(), 6);
        Optional<String> askedTop = values.find(MAX).map(max -> Decimals.significant(max.doubleValue(), 6));
        if (asked.equals(first) && askedTop.orElse(last).equals(last)) return Optional.empty();
        return Optional.of("The " + series.name() + " targets run from " + first + " to " + last + " rpm, not from "
                + asked + askedTop.map(top -> " to " + top).orElse("") + " as asked; series: exact keeps the ends.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && toMap().equals(problem.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
