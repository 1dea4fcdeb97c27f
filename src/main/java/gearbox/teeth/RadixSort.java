package gearbox.teeth;

import java.util.Arrays;

/** Sorts whole numbers from a narrow range by their digits, which is several times faster than comparing them. */
final class RadixSort {
    private static final int DIGIT_BITS = 7;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private RadixSort() {}

    /** An array that starts with the first {@code count} values, ascending. All lie from {@code low} to {@code high}. */
    static long[] sorted(long[] values, int count, long low, long high) {
        if (count <= DIGIT_MASK) {
            Arrays.sort(values, 0, count);
            return values;
        }
        long[] from = values;
        long[] to = new long[count];
        int bits = Long.SIZE - Long.numberOfLeadingZeros(high - low);
        for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
            int[] starts = new int[DIGIT_MASK + 2];
            for (int i = 0; i < count; i++) starts[digit(from[i] - low, shift) + 1]++;
            for (int digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
            for (int i = 0; i < count; i++) to[starts[digit(from[i] - low, shift)]++] = from[i];
            long[] filled = to;
            to = from;
            from = filled;
        }
        return from;
    }

    private static int digit(long value, int shift) {
        return (int) (value >>> shift) & DIGIT_MASK;
    }
}
