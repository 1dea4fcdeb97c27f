package gearbox.search.core;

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
    /** The least log range of each head's clusters. */
    final double[] range;
    /** The least log range in each bin. */
    final double[] binRange;
    /** For each pair, the least log step from the slowest pair that any cluster makes. */
    final double[] leastStep;

    final Reach reach;

    /** Sorts the heads that the finder holds by their buckets, by counting, which keeps the order of tooth sums. */
    ClusterTable(HeadFinder heads, Costs costs) {
        leastStep = heads.leastStep();
        reach = heads.reach();
        int[] binOfSlot = new int[heads.slotSizes.length];
        int[] buckets = new int[binOfSlot.length];
        binStart = new int[binOfSlot.length + 1];
        int bins = 0;
        for (int slot = 0; slot < binOfSlot.length; slot++) {
            if (heads.slotSizes[slot] == 0) continue;
            binOfSlot[slot] = bins;
            buckets[bins] = heads.lowestBucket + slot;
            binStart[bins + 1] = binStart[bins] + heads.slotSizes[slot];
            bins++;
        }
        binBucket = Arrays.copyOf(buckets, bins);
        leastRow = new long[heads.count];
        weight = new double[heads.count];
        floorOnward = new double[heads.count];
        range = new double[heads.count];
        binRange = new double[bins];
        Arrays.fill(binRange, Double.POSITIVE_INFINITY);
        int[] filledFrom = Arrays.copyOfRange(binStart, 1, bins + 1);
        for (int found = heads.count - 1; found >= 0; found--) {
            int bin = binOfSlot[heads.slots[found]];
            int head = --filledFrom[bin];
            leastRow[head] = heads.rows[found];
            weight[head] = heads.weights[found];
            range[head] = heads.ranges[found];
            if (range[head] < binRange[bin]) binRange[bin] = range[head];
            double floor = weight[head]
                    * costs.own(Logs.inverseCubeRoot(Row.largestDriven(leastRow[head])))
                    * (1 - Logs.MARGIN);
            floorOnward[head] =
                    head + 1 < binStart[bin + 1] && floorOnward[head + 1] < floor ? floorOnward[head + 1] : floor;
        }
    }

    int headCount() {
        return leastRow.length;
    }
}
