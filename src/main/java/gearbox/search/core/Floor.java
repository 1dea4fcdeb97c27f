package gearbox.search.core;

import gearbox.search.core.FloorTable.Price;

/**
 * A floor on the cost of any design that has the rows chosen so far.
 *
 * <p>Few teeth are cheap, but the gap between drivers then forces a wider step than the series wants, and the stages
 * have only one tolerance to share. Where that makes a search hard, range is given a price λ: remaining stages whose
 * log range is at most R cost at least min(cost + λ·range) − λ·R, for every λ ≥ 0.
 */
final class Floor {
    private final Catalogue catalogue;
    private final Path path;
    private final Sizes sizes;
    private final boolean costMatters;

    Floor(Catalogue catalogue, Path path, Sizes sizes, boolean costMatters) {
        this.costMatters = costMatters;
        this.catalogue = catalogue;
        this.path = path;
        this.sizes = sizes;
    }

    /** The floor with the stages after this shaft chosen; infinite if there is no design. Leaves the sizes undefined. */
    double priced(int shaft) {
        StageSet set = path.remaining[shaft];
        double slowest = path.slowest(shaft);
        double fastest = path.fastest(shaft);
        if (fastest < slowest) return Double.POSITIVE_INFINITY;
        if (shaft == 0) return weighed(0, fastest) ? sizes.cost(0) : Double.POSITIVE_INFINITY;
        double top =
                path.windows[shaft].least[set.topOffset()] + path.tolerance().above();
        double leastRest = Double.POSITIVE_INFINITY;
        double floor = Double.POSITIVE_INFINITY;
        // A slower shaft leaves more room for range, and makes the chosen stages dearer.
        for (int bucket = Logs.bucket(fastest); bucket >= Logs.bucket(slowest); bucket--) {
            double rest = rest(set, bucket, top - Math.max(slowest, Logs.bottomOf(bucket)));
            if (rest >= leastRest) continue;
            leastRest = rest;
            if (!weighed(shaft, Math.min(fastest, Logs.bottomOf(bucket + 1))) || sizes.cost(0) >= floor) break;
            floor = Math.min(floor, sizes.cost(rest));
        }
        return floor;
    }

    private boolean weighed(int shaft, double logRpm) {
        double scale = Logs.scale(logRpm);
        return sizes.weigh(shaft, scale, scale);
    }

    private double rest(StageSet set, int bucket, double mostRange) {
        double floor = set.floors(Price.COST).at(bucket);
        if (floor == Double.POSITIVE_INFINITY || set.floors(Price.RANGE).at(bucket) > mostRange) {
            return Double.POSITIVE_INFINITY;
        }
        if (!costMatters) return floor;
        for (Price price : catalogue.rangePrices()) {
            double priced = set.floors(price).at(bucket) - price.ofRange() * mostRange;
            if (priced > floor) floor = priced;
        }
        return path.space.costs.nextPossible(floor);
    }
}
