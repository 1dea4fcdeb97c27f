package gearbox.search.core;

/** The teeth of one stage, packed in a long: the tooth sum, then the drivers from the slowest. Longs sort that way. */
final class Row {
    private static final int BITS = 9;
    private static final int MASK = (1 << BITS) - 1;
    private static final int SUM_SHIFT = 4 * BITS;

    private Row() {}

    static long of(int sum, int[] drivers, int pairs) {
        long row = (long) sum << SUM_SHIFT;
        for (int pair = 0; pair < pairs; pair++) row |= (long) drivers[pair] << shift(pair);
        return row;
    }

    static int sum(long row) {
        return (int) (row >>> SUM_SHIFT);
    }

    static int driver(long row, int pair) {
        return (int) (row >>> shift(pair)) & MASK;
    }

    static int largestDriven(long row) {
        return sum(row) - driver(row, 0);
    }

    /** z² + (S − z)², to which the mass of a pair is proportional. */
    static int squares(int driver, int sum) {
        return driver * driver + (sum - driver) * (sum - driver);
    }

    private static int shift(int pair) {
        return SUM_SHIFT - BITS * (pair + 1);
    }
}
