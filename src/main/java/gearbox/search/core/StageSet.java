package gearbox.search.core;

import gearbox.speedbox.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stages between the input and some shaft, in an order that is still open, with a floor on what they cost.
 *
 * <p>The floor is a table over buckets of the shaft's slowest log speed, filled as it is asked for: the least, over
 * the last stage and its heads, of that stage's cost plus the floor of the rest at the speed before it. It is infinite
 * where the drive cannot reach. It ignores clearance and how the stages share the tolerance, so it never overshoots.
 */
public final class StageSet {
    private static final float[] UNFILLED = {};

    final int size;
    /** Every Σ j·X that these stages can add. */
    final int[] offsets;
    /** Σ (3p − 2): their length along the shafts, in face widths. */
    final int faceWidths;

    final boolean hasFixedPair;
    /** One for each different term. */
    final Branch[] branches;

    private final Catalogue catalogue;
    private float[] floors = UNFILLED;
    private float[] windowFloors = UNFILLED;

    /** One term taken as the last of the set's stages. */
    final class Branch {
        final Term term;
        final StageSet rest;
        final boolean admitted;
        private @Nullable ClusterTable table;

        private Branch(Term term, StageSet rest) {
            this.term = term;
            this.rest = rest;
            this.admitted = catalogue.space.admits(rest.size, term);
        }

        ClusterTable table() {
            if (table == null) table = catalogue.table(term, rest.size == 0);
            return table;
        }
    }

    StageSet(Catalogue catalogue, List<Term> terms) {
        this.catalogue = catalogue;
        size = terms.size();
        offsets = offsetsOf(terms);
        hasFixedPair = terms.contains(Term.FIXED);
        int widths = 0;
        List<Branch> each = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Term term = terms.get(i);
            widths += 3 * term.pairs() - 2;
            if (terms.indexOf(term) == i) each.add(new Branch(term, catalogue.set(without(terms, term))));
        }
        faceWidths = widths;
        branches = each.toArray(new Branch[0]);
    }

    static List<Term> without(List<Term> terms, Term term) {
        List<Term> rest = new ArrayList<>(terms);
        rest.remove(term);
        return rest;
    }

    static int[] offsetsOf(List<Term> terms) {
        long bits = 1;
        for (Term term : terms) bits = term.spread(bits);
        int[] offsets = new int[Long.bitCount(bits)];
        for (int i = 0; i < offsets.length; i++, bits &= bits - 1) offsets[i] = Long.numberOfTrailingZeros(bits);
        return offsets;
    }

    public int size() {
        return size;
    }

    /** The floor for a slowest log speed anywhere between the two. */
    double floorBetween(double slowest, double fastest) {
        if (size == 0) {
            Space space = catalogue.space;
            return slowest <= space.logFastestInput && fastest >= space.logSlowestInput ? 0 : Double.POSITIVE_INFINITY;
        }
        return floorOver(Logs.bucket(slowest), Logs.bucket(fastest));
    }

    /** The floor for any window that ends in this bucket: one look-up for a whole bin of heads. */
    double floorOfWindow(int topBucket) {
        int index = topBucket - catalogue.lowestBucket;
        if (index < 0 || index >= catalogue.bucketCount) {
            return floorOver(topBucket - catalogue.windowBuckets, topBucket);
        }
        if (windowFloors.length == 0) windowFloors = unknown();
        if (windowFloors[index] < 0) windowFloors[index] = floorOver(topBucket - catalogue.windowBuckets, topBucket);
        return windowFloors[index];
    }

    private float floorOver(int lowBucket, int highBucket) {
        float least = Float.POSITIVE_INFINITY;
        for (int bucket = lowBucket; bucket <= highBucket; bucket++) {
            float floor = floorAt(bucket);
            if (floor < least) least = floor;
        }
        return least;
    }

    private float floorAt(int bucket) {
        int index = bucket - catalogue.lowestBucket;
        if (index < 0 || index >= catalogue.bucketCount) return Float.POSITIVE_INFINITY;
        if (floors.length == 0) floors = unknown();
        if (floors[index] < 0) {
            double floor = computeFloor(bucket);
            floors[index] = (float) floor > floor ? Math.nextDown((float) floor) : (float) floor;
        }
        return floors[index];
    }

    private float[] unknown() {
        float[] table = new float[catalogue.bucketCount];
        Arrays.fill(table, -1);
        return table;
    }

    private double computeFloor(int bucket) {
        double top = (bucket + 1.0) / Logs.BUCKETS_PER_UNIT + Logs.MARGIN;
        if (size == 0) return floorBetween((double) bucket / Logs.BUCKETS_PER_UNIT - Logs.MARGIN, top);
        Costs costs = catalogue.space.costs;
        double moduleScale = costs.moduleFactor * Logs.scale(top);
        double unrounded = costs.own(moduleScale);
        double least = Double.POSITIVE_INFINITY;
        for (Branch branch : branches) {
            if (!branch.admitted) continue;
            ClusterTable table = branch.table();
            for (int bin = 0; bin < table.binBucket.length; bin++) {
                int head = table.binStart[bin];
                if (table.floorOnward[head] * unrounded >= least) continue;
                int before = bucket - table.binBucket[bin];
                double rest = branch.rest.floorOver(before - 1, before);
                for (; head < table.binStart[bin + 1] && rest + table.floorOnward[head] * unrounded < least; head++) {
                    double module =
                            costs.module(moduleScale * Logs.inverseCubeRoot(Row.largestDriven(table.leastRow[head])));
                    double cost = rest + table.weight[head] * costs.own(module);
                    if (cost < least && module < Double.POSITIVE_INFINITY) least = cost;
                }
            }
        }
        return least;
    }
}
