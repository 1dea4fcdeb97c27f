package gearbox.search.core;

import gearbox.speedbox.Scheme;
import gearbox.speedbox.Term;
import java.util.Arrays;

/**
 * Every way to start one stage: the <em>heads</em> (tooth sum, slowest driver) that some cluster completes.
 *
 * <p>A head fixes the stage's module, its slowest ratio and nearly all its cost. The faster drivers are left to
 * {@link RowFilter}, which knows how narrow the steps have become. So a table has at most S²/2 entries, however wide
 * the tolerance. Heads are grouped in bins of nearly equal ratio, and run by rising tooth sum within a bin.
 */
final class ClusterTable {
    /** Bin i holds the heads from {@code binStart[i]} up to {@code binStart[i + 1]}. */
    final int[] binStart;
    /** The bucket of each bin's log ratio. */
    final int[] binBucket;
    /** Each head's least completion, packed by {@link Row}: no cluster of that head has a smaller driver anywhere. */
    final long[] leastRow;
    /** A floor on the weight of each head's clusters. */
    final double[] weight;
    /** The least of weight · Z^(−e/3) from each head to the end of its bin: where a scan can stop. */
    final double[] floorOnward;
    /** The least log range of each head's clusters, and of each bin's. */
    final double[] range;

    final double[] binRange;
    /** For each pair, the least log step from the slowest pair that any cluster makes. */
    final double[] leastStep;

    final Reach reach;

    private ClusterTable(
            int[] binStart, int[] binBucket, long[] leastRow, double[] weight, Costs costs, int pairs, Reach reach) {
        this.reach = reach;
        this.binStart = binStart;
        this.binBucket = binBucket;
        this.leastRow = leastRow;
        this.weight = weight;
        floorOnward = new double[weight.length];
        range = new double[weight.length];
        binRange = new double[binBucket.length];
        leastStep = new double[pairs];
        Arrays.fill(binRange, Double.POSITIVE_INFINITY);
        Arrays.fill(leastStep, Double.POSITIVE_INFINITY);
        for (int bin = 0; bin < binBucket.length; bin++) {
            double least = Double.POSITIVE_INFINITY;
            for (int head = binStart[bin + 1] - 1; head >= binStart[bin]; head--) {
                double floor = weight[head] * costs.own(Logs.inverseCubeRoot(Row.largestDriven(leastRow[head])));
                if (floor < least) least = floor;
                floorOnward[head] = least * (1 - Logs.MARGIN);
                range[head] = noteSteps(leastRow[head]);
                if (range[head] < binRange[bin]) binRange[bin] = range[head];
            }
        }
    }

    /** Lowers the least steps to those of a row, and returns its range. */
    private double noteSteps(long row) {
        int sum = Row.sum(row);
        double slowest = Logs.ratio(Row.driver(row, 0), sum);
        double step = 0;
        for (int pair = 1; pair < leastStep.length; pair++) {
            step = Logs.ratio(Row.driver(row, pair), sum) - slowest;
            if (step < leastStep[pair]) leastStep[pair] = step;
        }
        return step;
    }

    static ClusterTable of(Space space, Term term, Steps steps, boolean straddling) {
        return new Builder(space, term.pairs(), steps, straddling).build();
    }

    int headCount() {
        return leastRow.length;
    }

    private static final class Builder {
        private final Space space;
        private final int pairs;
        private final Steps steps;
        private final boolean straddling;
        private final int[] drivers = new int[Scheme.MOST_PAIRS];
        private final int[] mostDrivers = new int[Scheme.MOST_PAIRS];
        private long[] rows = new long[1024];
        private double[] weights = new double[rows.length];
        private int count;
        private double leastSlow = Double.POSITIVE_INFINITY;
        private double mostSlow = Double.NEGATIVE_INFINITY;
        private double leastFast = Double.POSITIVE_INFINITY;

        Builder(Space space, int pairs, Steps steps, boolean straddling) {
            this.space = space;
            this.pairs = pairs;
            this.steps = steps;
            this.straddling = straddling;
        }

        ClusterTable build() {
            for (int sum = 2 * space.minTeeth; sum <= space.maxToothSum; sum++) addHeads(sum);
            return binned();
        }

        /** The least completion only rises with the slowest driver, so each starts from the one before. */
        private void addHeads(int sum) {
            int lastHead = straddling ? Math.min(space.mostDriver[sum], (sum - 1) / 2) : space.mostDriver[sum];
            Arrays.fill(drivers, space.leastDriver[sum]);
            Arrays.fill(mostDrivers, space.leastDriver[sum]);
            if (straddling) drivers[pairs - 1] = Math.max(drivers[pairs - 1], (sum + 1) / 2);
            if (drivers[pairs - 1] > space.mostDriver[sum]) return;
            while (drivers[0] <= lastHead && settle(sum) && drivers[0] <= lastHead) {
                add(Row.of(sum, drivers, pairs), space.costs.weight(sum, leastSquares(sum)));
                double slow = Logs.ratio(drivers[0], sum);
                double fast = Logs.ratio(drivers[pairs - 1], sum);
                if (slow < leastSlow) leastSlow = slow;
                if (slow > mostSlow) mostSlow = slow;
                if (fast < leastFast) leastFast = fast;
                drivers[0]++;
            }
        }

        /**
         * Raises drivers until all keep their steps. Each is raised only past values that no cluster at or above the
         * present one can have, so the result is the least such cluster; false when there is none.
         */
        private boolean settle(int sum) {
            int most = space.mostDriver[sum];
            boolean again = true;
            while (again) {
                again = false;
                for (int to = 1; to < pairs; to++) {
                    drivers[to] = Math.max(drivers[to], drivers[to - 1] + space.toothGap);
                    for (int from = 0; from < to; from++) {
                        if (!raise(to, Logs.ratio(drivers[from], sum) + steps.shortest(from, to), sum, most)) {
                            return false;
                        }
                        int before = drivers[from];
                        if (!raise(from, Logs.ratio(drivers[to], sum) - steps.longest(from, to), sum, most)) {
                            return false;
                        }
                        again |= drivers[from] != before;
                    }
                }
            }
            return true;
        }

        private boolean raise(int pair, double logRatio, int sum, int most) {
            int driver = drivers[pair];
            while (driver <= most && Logs.ratio(driver, sum) < logRatio) driver++;
            drivers[pair] = driver;
            return driver <= most;
        }

        /** z² + (S − z)² is least at S/2, so each pair takes the driver nearest to that which it could have. */
        private int leastSquares(int sum) {
            int squares = Row.squares(drivers[0], sum);
            for (int pair = 1; pair < pairs; pair++) {
                double highest = Logs.ratio(drivers[0], sum) + steps.longest(0, pair);
                int driver = Math.max(mostDrivers[pair], drivers[pair]);
                while (driver < sum / 2 && Logs.ratio(driver + 1, sum) <= highest) driver++;
                mostDrivers[pair] = driver;
                squares += Row.squares(driver, sum);
            }
            return squares;
        }

        private void add(long row, double weight) {
            if (count == rows.length) {
                rows = Arrays.copyOf(rows, 2 * count);
                weights = Arrays.copyOf(weights, 2 * count);
            }
            rows[count] = row;
            weights[count++] = weight;
        }

        /** A counting sort by the bucket of the slowest ratio, which keeps the order of tooth sums. */
        private ClusterTable binned() {
            int lowest = Logs.bucket(space.logLeastRatio);
            int[] next = new int[Math.max(0, Logs.bucket(space.logMostRatio) - lowest + 1)];
            for (int head = 0; head < count; head++) next[bucketOf(head) - lowest]++;
            int[] binStart = new int[next.length + 1];
            int[] binBucket = new int[next.length];
            int bins = 0;
            for (int i = 0; i < next.length; i++) {
                int size = next[i];
                next[i] = binStart[bins];
                if (size == 0) continue;
                binBucket[bins++] = lowest + i;
                binStart[bins] = next[i] + size;
            }
            long[] sortedRows = new long[count];
            double[] sortedWeights = new double[count];
            for (int head = 0; head < count; head++) {
                int at = next[bucketOf(head) - lowest]++;
                sortedRows[at] = rows[head];
                sortedWeights[at] = weights[head];
            }
            return new ClusterTable(
                    binStart, Arrays.copyOf(binBucket, bins), sortedRows, sortedWeights, space.costs, pairs, reach());
        }

        private Reach reach() {
            if (count == 0) return Reach.NOWHERE;
            double mostFast =
                    pairs == 1 ? mostSlow : Math.min(space.logMostRatio, mostSlow + steps.longest(0, pairs - 1));
            return new Reach(leastSlow, mostSlow, leastFast, mostFast);
        }

        private int bucketOf(int head) {
            return Logs.bucket(Logs.ratio(Row.driver(rows[head], 0), Row.sum(rows[head])));
        }
    }
}
