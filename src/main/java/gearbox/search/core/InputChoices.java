package gearbox.search.core;

import gearbox.speedbox.Drive;

/** The input speeds at which the chosen teeth make a wanted design, best first. */
final class InputChoices implements Choices {
    private final Path path;
    private final Sizes sizes;
    private final Goal goal;
    private final Effort effort;
    private final Drive drive;

    /** The slowest and the fastest input that any route wants. */
    private double leastWishRpm;

    private double mostWishRpm;
    private double costFloor;
    private int lowIndex;
    private int highIndex;

    // The speed that was given last.
    private int number;
    private int index;
    private double cost;
    private double deviation;

    InputChoices(Path path, Sizes sizes, Goal goal, Effort effort) {
        this.path = path;
        this.sizes = sizes;
        this.goal = goal;
        this.effort = effort;
        drive = path.space.drive;
    }

    @Override
    public void open() {
        double share = path.tolerance().share() + Logs.MARGIN;
        leastWishRpm = Math.exp(path.windows[0].least[0]);
        mostWishRpm = Math.exp(path.windows[0].most[0]);
        lowIndex = drive.indexAtLeast(mostWishRpm * (1 - share));
        highIndex = drive.indexAtLeast(leastWishRpm * (1 + share)) - 1;
        costFloor = sizes.cost(0);
        number = NONE;
    }

    @Override
    public int seek(int wanted) {
        if (wanted == number) return number;
        if (!advance()) return NONE;
        number = wanted;
        return number;
    }

    /** Gives no more speeds for these teeth. */
    void close() {
        highIndex = -1;
    }

    Candidate candidate() {
        return new Candidate(path.terms, path.rows, index, cost, deviation);
    }

    /** Finds the best speed that ranks after the last one given. Cost never falls as the input slows. */
    private boolean advance() {
        int bestIndex = NONE;
        double bestCost = Double.POSITIVE_INFINITY;
        double bestDeviation = Double.POSITIVE_INFINITY;
        boolean deviationFirst = goal.deviationFirst();
        double costHere = costFloor;
        for (int at = highIndex; at >= lowIndex; at--) {
            effort.addRowsVisited(1);
            double rpm = drive.rpm(at);
            double deviationHere = Math.max(rpm / leastWishRpm - 1, 1 - rpm / mostWishRpm);
            if (!deviationFirst && Candidate.compareCosts(costHere, bestCost) > 0) break;
            if (Candidate.rank(deviationFirst, costHere, deviationHere, bestCost, bestDeviation) >= 0
                    || !goal.wants(costHere, deviationHere)) {
                continue;
            }
            double scale = 1 / Math.cbrt(rpm);
            if (!sizes.weigh(0, scale, scale)) break;
            costHere = sizes.cost(0);
            if (Candidate.rank(deviationFirst, costHere, deviationHere, bestCost, bestDeviation) < 0
                    && ranksAfterLast(at, costHere, deviationHere)
                    && goal.wants(costHere, deviationHere)
                    && (!path.space.clearance || sizes.clears())) {
                bestIndex = at;
                bestCost = costHere;
                bestDeviation = deviationHere;
            }
        }
        index = bestIndex;
        cost = bestCost;
        deviation = bestDeviation;
        return bestIndex != NONE;
    }

    private boolean ranksAfterLast(int at, double costHere, double deviationHere) {
        if (number == NONE) return true;
        int order = Candidate.rank(goal.deviationFirst(), costHere, deviationHere, cost, deviation);
        return order > 0 || (order == 0 && at < index);
    }
}
