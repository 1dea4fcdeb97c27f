package gearbox.drawing;

import gearbox.setting.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;

/**
 * A linear or logarithmic scale with its marks.
 *
 * @param title the quantity and its unit
 */
public record Axis(String title, double min, double max, boolean logarithmic, List<Tick> ticks) {
    private static final int MOST_STEPS = 7;
    private static final double ROUNDING = 1e-9;

    public Axis {
        if (!(min < max) || (logarithmic && min <= 0)) {
            throw new IllegalArgumentException("an axis cannot run from " + min + " to " + max);
        }
        ticks = List.copyOf(ticks);
    }

    /** A mark on an axis. An empty label leaves only its grid line. */
    record Tick(double value, String label) {}

    /** A linear axis that covers the values and ends on round numbers. The two may be equal. */
    public static Axis linear(String title, double least, double most) {
        if (most - least <= ROUNDING * Math.abs(most)) {
            double room = most == 0 ? 1 : Math.abs(most) / 20;
            return linear(title, least - room, most + room);
        }
        double step = oneTwoFive((most - least) / MOST_STEPS, (most - least) / MOST_STEPS).stream()
                .reduce(Math::max)
                .orElseThrow();
        long first = (long) Math.floor(least / step + ROUNDING);
        long last = (long) Math.ceil(most / step - ROUNDING);
        List<Double> values =
                LongStream.rangeClosed(first, last).mapToObj(i -> i * step).toList();
        return new Axis(title, first * step, last * step, false, ticks(values, Axis::label));
    }

    /** A logarithmic axis that covers the values, marked at 1, 2 and 5 times the powers of ten. */
    public static Axis log(String title, double least, double most) {
        List<Double> values = oneTwoFive(least, most > least ? most : most * 2);
        boolean crowded = values.size() > 2 * MOST_STEPS;
        DoubleFunction<String> label =
                value -> crowded && Math.abs(Math.IEEEremainder(Math.log10(value), 1)) > ROUNDING ? "" : label(value);
        return new Axis(title, values.get(0), values.get(values.size() - 1), true, ticks(values, label));
    }

    /** This axis with other marks. */
    public Axis marked(List<Double> values, DoubleFunction<String> label) {
        return new Axis(title, min, max, logarithmic, ticks(values, label));
    }

    /** How far along the value lies: 0 at {@code min}, 1 at {@code max}. */
    public double fraction(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** The run of 1, 2, 5, 10, 20 … from the last at or below {@code least} to the first at or above {@code most}. */
    private static List<Double> oneTwoFive(double least, double most) {
        List<Double> run = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(least)); ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                double value = digit * Math.pow(10, power);
                if (value <= least * (1 + ROUNDING)) run.clear();
                run.add(value);
                if (value >= most * (1 - ROUNDING)) return run;
            }
        }
    }

    private static List<Tick> ticks(List<Double> values, DoubleFunction<String> label) {
        return values.stream().map(value -> new Tick(value, label.apply(value))).toList();
    }

    private static String label(double value) {
        return Decimals.significant(value, 12);
    }
}
