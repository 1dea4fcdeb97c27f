package gearbox.search.core;

import gearbox.speedbox.Drive;
import gearbox.speedbox.Formula;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.Term;
import gearbox.speedbox.check.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A gearbox that has passed the core's filters, and awaits the exact checker. */
public final class Candidate {
    /** Sums that differ by less than this share are the same sum, added in another order. */
    public static final double TIE = 1e-12;

    private final Term[] terms;
    private final long[] rows;
    private final int inputIndex;
    private final double cost;
    private final double deviation;

    Candidate(Term[] terms, long[] rows, int inputIndex, double cost, double deviation) {
        this.terms = terms.clone();
        this.rows = rows.clone();
        this.inputIndex = inputIndex;
        this.cost = cost;
        this.deviation = deviation;
    }

    public static int compareCosts(double a, double b) {
        return a < b * (1 - TIE) ? -1 : b < a * (1 - TIE) ? 1 : 0;
    }

    public static int compareDeviations(double a, double b) {
        return a < b - TIE ? -1 : b < a - TIE ? 1 : 0;
    }

    /** Ranks by cost and then deviation, or the other way round. */
    public static int rank(
            boolean deviationFirst, double cost, double deviation, double otherCost, double otherDeviation) {
        int byCost = compareCosts(cost, otherCost);
        int byDeviation = compareDeviations(deviation, otherDeviation);
        return (deviationFirst && byDeviation != 0) || byCost == 0 ? byDeviation : byCost;
    }

    /** The fixed order that breaks ties: by formula, then by teeth, then the faster input. */
    public int compareIdentity(Candidate other) {
        int order = Arrays.compare(terms, other.terms);
        if (order == 0) order = Arrays.compare(rows, other.rows);
        return order != 0 ? order : Integer.compare(other.inputIndex, inputIndex);
    }

    public boolean hasTeethOf(Candidate other) {
        return Arrays.equals(terms, other.terms) && Arrays.equals(rows, other.rows);
    }

    public double cost() {
        return cost;
    }

    public double deviation() {
        return deviation;
    }

    /** The index of its input speed among those of the drive. */
    public int inputIndex() {
        return inputIndex;
    }

    /** The candidate as the checker takes it. */
    public Draft draft(Drive drive) {
        return Draft.of(stages(), new Formula(List.of(terms)), drive.speed(inputIndex));
    }

    public List<List<GearPair>> stages() {
        List<List<GearPair>> stages = new ArrayList<>();
        for (int stage = 0; stage < rows.length; stage++) {
            List<GearPair> pairs = new ArrayList<>();
            for (int pair = 0; pair < terms[stage].pairs(); pair++) {
                int driver = Row.driver(rows[stage], pair);
                pairs.add(new GearPair(driver, Row.sum(rows[stage]) - driver));
            }
            stages.add(pairs);
        }
        return stages;
    }
}
