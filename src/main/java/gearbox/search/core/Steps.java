package gearbox.search.core;

import gearbox.speedbox.Scheme;
import gearbox.speedbox.Term;
import java.util.Arrays;

/**
 * The log steps that are allowed between the pairs of one stage.
 *
 * <p>A speed before the stage must lie in one interval for each pair. Intervals share a point when every two of them
 * do, so a cluster meets the tolerance exactly when each two of its pairs keep to these steps.
 */
final class Steps {
    private static final int SIDE = Scheme.MOST_PAIRS;

    private final double[] shortest = new double[SIDE * SIDE];
    private final double[] longest = new double[SIDE * SIDE];

    /** Allows no step at all, until {@link #include} widens it. */
    Steps() {
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        Arrays.fill(longest, Double.NEGATIVE_INFINITY);
    }

    /** Becomes the steps that these windows and the limit on range allow, and says whether there are any. */
    boolean set(Windows windows, Term term, int[] offsets, Tolerance tolerance, double logMaxRange) {
        int characteristic = term.characteristic();
        for (int to = 1; to < term.pairs(); to++) {
            for (int from = 0; from < to; from++) {
                double low =
                        windows.longestStep(offsets, from * characteristic, to * characteristic) - tolerance.width();
                double high =
                        tolerance.width() - windows.longestStep(offsets, to * characteristic, from * characteristic);
                if (high > logMaxRange) high = logMaxRange;
                if (low > high) return false;
                shortest[from * SIDE + to] = low;
                longest[from * SIDE + to] = high;
            }
        }
        return true;
    }

    /** Widens these steps to allow the others too. */
    void include(Steps other) {
        for (int i = 0; i < shortest.length; i++) {
            shortest[i] = Math.min(shortest[i], other.shortest[i]);
            longest[i] = Math.max(longest[i], other.longest[i]);
        }
    }

    double shortest(int from, int to) {
        return shortest[from * SIDE + to];
    }

    double longest(int from, int to) {
        return longest[from * SIDE + to];
    }
}
