package gearbox.search.core;

import gearbox.speedbox.Scheme;
import gearbox.speedbox.Term;
import java.util.Arrays;

/**
 * A gearbox being chosen from the spindle back. Stage s joins shaft s to shaft s + 1. Each shaft keeps what is known
 * once the stages after it are chosen, so going back on a choice needs no undoing.
 */
final class Path {
    final Space space;
    final int stages;
    final Term[] terms;
    final long[] rows;
    final double[] weights;
    /** For each shaft: the stages that are still to come before it. */
    final StageSet[] remaining;

    final Windows[] windows;
    private final Goal goal;
    private final double[] logRatios = new double[Scheme.MOST_PAIRS];
    private Tolerance tolerance;

    Path(Catalogue catalogue, StageSet whole, Goal goal) {
        this.goal = goal;
        space = catalogue.space;
        tolerance = catalogue.tolerance;
        stages = whole.size;
        terms = new Term[stages];
        rows = new long[stages];
        weights = new double[stages];
        remaining = new StageSet[stages + 1];
        remaining[stages] = whole;
        windows = new Windows[stages + 1];
        Arrays.setAll(
                windows, shaft -> shaft == stages ? Windows.ofSpindle(space) : new Windows(space.logTargets.length));
    }

    /** Takes a row for a stage, and returns the spread of log errors so far. */
    double choose(int stage, StageSet.Branch branch, long row) {
        int sum = Row.sum(row);
        int squares = 0;
        for (int pair = 0; pair < branch.term.pairs(); pair++) {
            logRatios[pair] = Logs.ratio(Row.driver(row, pair), sum);
            squares += Row.squares(Row.driver(row, pair), sum);
        }
        terms[stage] = branch.term;
        rows[stage] = row;
        weights[stage] = space.costs.weight(sum, squares);
        remaining[stage] = branch.rest;
        return windows[stage].stepBack(windows[stage + 1], branch.term, logRatios, branch.rest.offsets);
    }

    /**
     * Takes a whole head at its most favourable: its least weight, the fast ends of the windows from its least row,
     * and their slow ends from its slowest pair alone.
     */
    void assume(int stage, StageSet.Branch branch, long leastRow, double leastWeight) {
        choose(stage, branch, leastRow);
        weights[stage] = leastWeight;
        windows[stage].most[0] = windows[stage + 1].most[0] - logRatios[0];
    }

    /** The tolerance, which closes in as the goal finds more accurate designs. */
    Tolerance tolerance() {
        if (goal.deviationLimit() < tolerance.share()) tolerance = Tolerance.of(goal.deviationLimit());
        return tolerance;
    }

    /** The least that the slowest log speed of a shaft can be. */
    double slowest(int shaft) {
        return Math.max(
                windows[shaft].most[0] + tolerance.below(),
                remaining[shaft].reach().leastSlow());
    }

    /** The most that the slowest log speed of a shaft can be. */
    double fastest(int shaft) {
        double allowed = windows[shaft].least[0] + tolerance.above();
        return shaft == 0
                ? space.inputAtMost(allowed)
                : Math.min(allowed, remaining[shaft].reach().mostSlow());
    }
}
