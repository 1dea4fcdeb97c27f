package gearbox.search.core;

import gearbox.search.core.FloorTable.Price;
import gearbox.speedbox.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stage sets of one search at one tolerance, sharing their cluster tables and their smaller sets. */
public final class Catalogue {
    /** The prices on a unit of log range, as multiples of the least that a design can cost. */
    private static final double[] RANGE_PRICES = {0.5, 2, 8};

    static final int PRICE_COUNT = 2 + RANGE_PRICES.length;

    final Space space;
    final Tolerance tolerance;
    final Effort effort;
    /** The buckets that the slowest speed of any shaft can fall in. */
    final int lowestBucket;

    final int bucketCount;
    /** How many buckets below its top one a window, seen through a bin of ratios, can reach. */
    final int windowBuckets;

    private final Windows spindle;
    private final HeadFinder finder;
    private final Map<List<Term>, StageSet> sets = new HashMap<>();
    private final Map<Term, Steps> steps = new HashMap<>();
    private final Map<Term, ClusterTable> freeTables = new HashMap<>();
    private final Map<Term, ClusterTable> straddlingTables = new HashMap<>();
    private final List<StageSet> whole = new ArrayList<>();
    private Price[] rangePrices = {};

    /** Keeps the sets whose every stage can make its steps within the tolerance, a share such as 0.03. */
    public Catalogue(Space space, List<List<Term>> termSets, double tolerance, Effort effort) {
        this.space = space;
        this.tolerance = Tolerance.of(tolerance);
        this.effort = effort;
        finder = new HeadFinder(space);
        spindle = Windows.ofSpindle(space);
        int stages = 0;
        for (List<Term> terms : termSets) {
            if (effort.isSpentNow()) break;
            if (noteSteps(terms)) whole.add(set(terms));
            stages = Math.max(stages, terms.size());
        }
        windowBuckets = Logs.bucket(this.tolerance.width()) + 2;
        double slowest = space.logTargets[0] + this.tolerance.below() - stages * Math.max(0, space.logMostRatio);
        double fastest = space.logTargets[0] + this.tolerance.above() - stages * Math.min(0, space.logLeastRatio);
        lowestBucket = Logs.bucket(slowest) - 1;
        bucketCount = Logs.bucket(fastest) + 2 - lowestBucket;
    }

    /** The sets that may give a design, by rising floor. Stops short when the effort is spent. */
    public List<StageSet> cheapestFirst() {
        List<StageSet> possible = new ArrayList<>();
        for (StageSet set : whole) {
            if (effort.isSpentNow()) break;
            if (costFloor(set) < Double.POSITIVE_INFINITY) possible.add(set);
        }
        possible.sort(Comparator.comparingDouble(this::costFloor));
        return possible;
    }

    /** No design of the whole set costs less. */
    public double costFloor(StageSet set) {
        // A uniform module is at least that of the last stage with the largest driven gear that there can be.
        double scale = Logs.scale(space.logTargets[0] + tolerance.above());
        double module = space.costs.moduleFactor * scale * Logs.inverseCubeRoot(space.maxToothSum - 1);
        return sumFloor(set) * space.costs.shared(space.costs.module(module));
    }

    /** No design of the whole set deviates less. */
    public double deviationFloor(StageSet set) {
        return Tolerance.deviationOf(spindle.spreadForcedBy(set, space.logMaxRange));
    }

    /** The prices that {@link Floor} puts on range. */
    Price[] rangePrices() {
        if (rangePrices.length == 0) {
            double cost = whole.stream().mapToDouble(this::sumFloor).min().orElseThrow();
            rangePrices = new Price[RANGE_PRICES.length];
            Arrays.setAll(rangePrices, i -> new Price(Price.RANGE.index() + 1 + i, 1, RANGE_PRICES[i] * cost));
        }
        return rangePrices;
    }

    StageSet set(List<Term> terms) {
        StageSet set = sets.get(terms);
        if (set == null) {
            set = new StageSet(this, terms);
            sets.put(terms, set);
        }
        return set;
    }

    ClusterTable table(Term term, boolean firstStage) {
        boolean straddling = space.straddle && !firstStage && term.pairs() > 1;
        return (straddling ? straddlingTables : freeTables).computeIfAbsent(term, key -> {
            ClusterTable table = finder.table(term.pairs(), stepsOf(term), straddling);
            effort.addHeadsBuilt(table.headCount());
            return table;
        });
    }

    /** A term's table serves every set that has the term, so it allows the steps that any of them allows. */
    private boolean noteSteps(List<Term> terms) {
        List<Steps> own = new ArrayList<>();
        for (Term term : terms) {
            Steps allowed = new Steps();
            int[] offsets = StageSet.offsetsOf(StageSet.without(terms, term));
            if (!allowed.set(spindle, term, offsets, tolerance, space.logMaxRange)) return false;
            own.add(allowed);
        }
        for (int i = 0; i < terms.size(); i++) stepsOf(terms.get(i)).include(own.get(i));
        return true;
    }

    private double sumFloor(StageSet set) {
        if (!set.reach().meets(spindle, set.topOffset(), tolerance)) return Double.POSITIVE_INFINITY;
        return set.floors(Price.COST)
                .between(space.logTargets[0] + tolerance.below(), space.logTargets[0] + tolerance.above());
    }

    private Steps stepsOf(Term term) {
        return steps.computeIfAbsent(term, key -> new Steps());
    }
}
