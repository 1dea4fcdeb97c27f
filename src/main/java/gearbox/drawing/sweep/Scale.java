package gearbox.drawing.sweep;

import gearbox.setting.Decimals;
import gearbox.setting.Values;
import gearbox.speedbox.sweep.Spread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Sorts problems into the columns, rows or panels of a map: one slot for each value of a setting, or bands of values
 * when there are too many.
 */
record Scale(String title, List<String> labels, ToIntFunction<Values> slots) {
    /** For a direction in which nothing varies. */
    static final Scale SINGLE = new Scale("", List.of(""), problem -> 0);

    private static final int LABEL_DIGITS = 5;

    /** A scale of at most so many slots, and one more for problems that leave the setting out. */
    static Scale of(Spread spread, int mostSlots) {
        List<String> labels = new ArrayList<>();
        ToIntFunction<Object> slots = spread.isNumeric() && spread.values().size() > mostSlots
                ? bands(spread, mostSlots / 2, labels)
                : values(spread, mostSlots, labels);
        int absent = labels.size();
        if (spread.isSometimesAbsent()) labels.add("not given");
        String unit = spread.setting().type().unit();
        return new Scale(spread.setting().key() + (unit.isEmpty() ? "" : ", " + unit), labels, problem -> {
            Optional<Object> value = spread.valueIn(problem);
            return value.isPresent() ? slots.applyAsInt(value.get()) : absent;
        });
    }

    int size() {
        return labels.size();
    }

    private static ToIntFunction<Object> values(Spread spread, int mostSlots, List<String> labels) {
        List<Object> values =
                new ArrayList<>(spread.values().stream().limit(mostSlots).toList());
        if (spread.isNumeric()) values.sort(Comparator.comparing(value -> (Double) value));
        for (Object value : values) {
            labels.add(value instanceof Double number ? Decimals.significant(number, LABEL_DIGITS) : value.toString());
        }
        if (spread.values().size() > mostSlots) labels.add("others");
        return value -> values.contains(value) ? values.indexOf(value) : values.size();
    }

    /** Bands of equal ratio, as speeds go; of equal width if the values start at 0. */
    private static ToIntFunction<Object> bands(Spread spread, int count, List<String> labels) {
        double least = spread.least();
        double most = spread.most();
        boolean byRatio = least > 0;
        for (int band = 0; band < count; band++) {
            double share = (double) band / count;
            double start = byRatio ? least * Math.pow(most / least, share) : most * share;
            labels.add("≥" + Decimals.significant(start, 4));
        }
        return value -> {
            double share = byRatio ? Math.log((Double) value / least) / Math.log(most / least) : (Double) value / most;
            return Math.min(count - 1, (int) (share * count));
        };
    }
}
