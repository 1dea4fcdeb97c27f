package gearbox.search.core;

import java.util.Arrays;

/**
 * For one stage set and one {@link Price}: a floor on what the set costs, by the slowest log speed that leaves it.
 *
 * <p>A bucket is filled when first asked for, with the least, over the last stage and its heads, of that stage's cost
 * plus the floor of the rest at the speed before it. It is infinite where the drive cannot reach. It ignores clearance
 * between stages and how they share the tolerance, and it rounds in the design's favour, so it never overshoots.
 */
final class FloorTable {
    private static final float[] UNFILLED = {};
    private static final float UNKNOWN = -1;
    /** How much larger a module can be at the slow end of a bucket than at its fast end. */
    private static final double BUCKET_GROWTH = Logs.scale(-Logs.bottomOf(1) - 9 * Logs.MARGIN);

    private final Catalogue catalogue;
    private final StageSet set;
    private final Price price;
    private float[] floors = UNFILLED;
    private float[] windowFloors = UNFILLED;

    /** What is summed over the stages: so much for each unit of cost, and so much for each unit of log range. */
    record Price(int index, double ofCost, double ofRange) {
        static final Price COST = new Price(0, 1, 0);
        static final Price RANGE = new Price(1, 0, 1);
    }

    FloorTable(Catalogue catalogue, StageSet set, Price price) {
        this.catalogue = catalogue;
        this.set = set;
        this.price = price;
    }

    /** The floor for a slowest log speed anywhere between the two. */
    double between(double slowest, double fastest) {
        if (set.size == 0) return catalogue.space.inputAtMost(fastest) >= slowest ? 0 : Double.POSITIVE_INFINITY;
        return over(Logs.bucket(slowest), Logs.bucket(fastest));
    }

    /** The floor for any window that ends in this bucket: one look-up for a whole bin of heads. */
    double ofWindow(int topBucket) {
        int index = topBucket - catalogue.lowestBucket;
        if (index < 0 || index >= catalogue.bucketCount) return over(topBucket - catalogue.windowBuckets, topBucket);
        if (windowFloors.length == 0) windowFloors = unknown();
        if (windowFloors[index] == UNKNOWN) windowFloors[index] = over(topBucket - catalogue.windowBuckets, topBucket);
        return windowFloors[index];
    }

    float at(int bucket) {
        int index = bucket - catalogue.lowestBucket;
        if (index < 0 || index >= catalogue.bucketCount) return Float.POSITIVE_INFINITY;
        if (floors.length == 0) floors = unknown();
        if (floors[index] == UNKNOWN) {
            double floor = compute(bucket);
            floors[index] = (float) floor > floor ? Math.nextDown((float) floor) : (float) floor;
        }
        return floors[index];
    }

    private float over(int lowBucket, int highBucket) {
        float least = Float.POSITIVE_INFINITY;
        for (int bucket = lowBucket; bucket <= highBucket; bucket++) {
            float floor = at(bucket);
            if (floor < least) least = floor;
        }
        return least;
    }

    private float[] unknown() {
        float[] table = new float[catalogue.bucketCount];
        Arrays.fill(table, UNKNOWN);
        return table;
    }

    private double compute(int bucket) {
        double top = Logs.bottomOf(bucket + 1) + Logs.MARGIN;
        if (set.size == 0) return between(Logs.bottomOf(bucket) - Logs.MARGIN, top);
        if (top < set.reach().leastSlow() || Logs.bottomOf(bucket) > set.reach().mostSlow()) {
            return Double.POSITIVE_INFINITY;
        }
        double moduleScale = catalogue.space.costs.moduleFactor * Logs.scale(top);
        double least = Double.POSITIVE_INFINITY;
        for (StageSet.Branch branch : set.branches) {
            if (branch.admitted) least = lower(least, branch, bucket, moduleScale);
        }
        return least;
    }

    /** The lesser of a floor so far and the floor with this term as the last stage. */
    private double lower(double soFar, StageSet.Branch branch, int bucket, double moduleScale) {
        Costs costs = catalogue.space.costs;
        ClusterTable table = branch.table();
        FloorTable before = branch.rest.floors(price);
        double unrounded = price.ofCost() * costs.own(moduleScale);
        double least = soFar;
        int visited = 0;
        for (int bin = 0; bin < table.binBucket.length; bin++) {
            int head = table.binStart[bin];
            double leastRange = price.ofRange() * table.binRange[bin];
            if (leastRange + table.floorOnward[head] * unrounded >= least) continue;
            double rest = before.over(bucket - table.binBucket[bin] - 1, bucket - table.binBucket[bin]);
            for (;
                    head < table.binStart[bin + 1] && rest + leastRange + table.floorOnward[head] * unrounded < least;
                    head++) {
                visited++;
                double module =
                        costs.module(moduleScale * Logs.inverseCubeRoot(Row.largestDriven(table.leastRow[head])));
                if (module == Double.POSITIVE_INFINITY) continue;
                double sum = rest
                        + price.ofCost() * table.weight[head] * costs.own(module)
                        + price.ofRange() * table.range[head];
                if (sum < least && mayKeepRim(table.leastRow[head], moduleScale)) least = sum;
            }
        }
        catalogue.effort.addRowsVisited(visited + table.binBucket.length / 4);
        return least;
    }

    /** Small pinions are light, and a floor would rest on them even where they are too small for their shaft. */
    private boolean mayKeepRim(long row, double moduleScale) {
        Costs costs = catalogue.space.costs;
        if (!catalogue.space.clearance || costs.uniform) return true;
        int driver = Row.driver(row, 0);
        double leastModule = moduleScale * Logs.inverseCubeRoot(Row.largestDriven(row));
        double leastShaft = leastModule * Logs.cubeRoot(driver) * costs.shaftFactor / costs.moduleFactor;
        return (driver - Sizes.RIM_TEETH) * costs.moduleAtMost(leastModule * BUCKET_GROWTH) >= leastShaft;
    }
}
