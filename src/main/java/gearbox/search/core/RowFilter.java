package gearbox.search.core;

import gearbox.search.core.FloorTable.Price;
import gearbox.speedbox.Scheme;

/**
 * The filter loop: the rows that one stage may take, given the stages after it.
 *
 * <p>It scans the cluster table of each term that may stand here, drops the heads that cost too much or cannot clear
 * the next stage, and completes the rest within the allowed steps. Rows come in pages, so memory stays small however
 * many there are.
 */
final class RowFilter implements Choices {
    private static final int PAGE_ROWS = 16_384;
    /** A priced floor takes about as long as this many heads. */
    private static final int PRICED_FLOOR_WORK = 5;

    private final Path path;
    private final Sizes sizes;
    private final Floor floor;
    private final Goal goal;
    private final Effort effort;
    private final Space space;
    private final Costs costs;
    private final int stage;
    private final RowPage page = new RowPage();
    private final Steps steps = new Steps();
    private final Windows trial;
    private final int[] drivers = new int[Scheme.MOST_PAIRS];
    private final double[] logRatios = new double[Scheme.MOST_PAIRS];

    // Where the scan stands.
    private int pageStart;
    private int branchIndex;
    private int bin;
    private int nextHead;
    private int visited;
    private boolean hard;

    // What the stages after this one have settled.
    private int fastBucket;
    private double fastScale;
    private double growth;
    private double spent;
    private double largestModule;
    private double uniformRoomy;
    private double drivenShaft;
    private double nextGearReach;
    private double roomBeforeNextShaft;

    // The head being completed.
    private long leastRow;
    private int sum;
    private int mostDriver;
    private double ownFactor;
    private double sharedFactor;

    RowFilter(Path path, Sizes sizes, Floor floor, Goal goal, Effort effort, int stage) {
        this.path = path;
        this.sizes = sizes;
        this.floor = floor;
        this.goal = goal;
        this.effort = effort;
        this.stage = stage;
        space = path.space;
        costs = space.costs;
        trial = new Windows(space.logTargets.length);
    }

    /** Follows the sizing of the stages after this one. */
    @Override
    public void open() {
        page.clear();
        pageStart = 0;
        branchIndex = 0;
        bin = 0;
        nextHead = 0;
        int next = stage + 1;
        fastBucket = Logs.bucket(path.fastest(next));
        fastScale = sizes.scale(next);
        growth = sizes.growth();
        spent = sizes.spent;
        largestModule = sizes.largestModule;
        uniformRoomy = sizes.uniformRoomy;
        drivenShaft = sizes.diameters[next];
        boolean last = next == path.stages;
        nextGearReach = last ? Double.NEGATIVE_INFINITY : sizes.tight[next] * (sizes.largestDriver(next) + 2);
        roomBeforeNextShaft = last
                ? Double.POSITIVE_INFINITY
                : sizes.roomy[next] * Row.sum(path.rows[next]) * Sizes.SLACK - sizes.diameters[next + 1];
    }

    @Override
    public int seek(int number) {
        for (int at = number; ; at++) {
            while (at == pageStart + page.size()) {
                if (branchIndex == path.remaining[stage + 1].branches.length || effort.isSpent()) return NONE;
                pageStart = at;
                fillPage();
            }
            if (goal.wants(page.cost(at - pageStart), page.deviation(at - pageStart))) return at;
        }
    }

    /** Puts a row that {@link #seek} gave on the path, and returns its floor on deviation. */
    double choose(int number) {
        int at = number - pageStart;
        path.choose(stage, path.remaining[stage + 1].branches[page.branch(at)], page.row(at));
        return page.deviation(at);
    }

    private void fillPage() {
        page.clear();
        hard = effort.isHard();
        StageSet.Branch[] branches = path.remaining[stage + 1].branches;
        while (branchIndex < branches.length && scan(branches[branchIndex])) {
            branchIndex++;
            bin = 0;
            nextHead = 0;
        }
        effort.addRowsVisited(visited);
        visited = 0;
        page.sort();
    }

    /** Scans a term's table from where it stopped; false when it stops again because the page is full. */
    private boolean scan(StageSet.Branch branch) {
        if (!branch.admitted
                || !steps.set(
                        path.windows[stage + 1],
                        branch.term,
                        branch.rest.offsets,
                        path.tolerance(),
                        space.logMaxRange)) {
            return true;
        }
        ClusterTable table = branch.table();
        double unrounded = costs.own(costs.moduleFactor * fastScale);
        double sharedFloor = costs.shared(largestModule);
        double limit = goal.costLimit();
        FloorTable before = branch.rest.floors(Price.COST);
        for (; bin < table.binBucket.length; bin++) {
            double others = spent + before.ofWindow(fastBucket - table.binBucket[bin]);
            if (others == Double.POSITIVE_INFINITY) continue;
            for (int head = Math.max(nextHead, table.binStart[bin]); head < table.binStart[bin + 1]; head++) {
                double onward = (others + table.floorOnward[head] * unrounded) * sharedFloor;
                if (onward > limit) {
                    goal.passedOver(onward);
                    break;
                }
                if (page.size() >= PAGE_ROWS || visited >= 16 * PAGE_ROWS) {
                    nextHead = head;
                    return false;
                }
                visited++;
                tryHead(branch, table.leastRow[head], others, table.weight[head], limit);
            }
        }
        return true;
    }

    private void tryHead(StageSet.Branch branch, long row, double others, double weight, double limit) {
        double leastModule = costs.moduleFactor * fastScale * Logs.inverseCubeRoot(Row.largestDriven(row));
        double module = costs.module(leastModule);
        sum = Row.sum(row);
        mostDriver = space.mostDriver[sum];
        if (module == Double.POSITIVE_INFINITY || (space.clearance && !clears(row, module, leastModule))) return;
        ownFactor = costs.own(module);
        sharedFactor = costs.shared(module > largestModule ? module : largestModule);
        double least = (others + weight * ownFactor) * sharedFactor;
        if (least > limit) {
            goal.passedOver(least);
            return;
        }
        if (hard && !goal.deviationFirst()) {
            visited += PRICED_FLOOR_WORK;
            path.assume(stage, branch, row, weight);
            least = floor.priced(stage);
            if (least > limit || least == Double.POSITIVE_INFINITY) {
                goal.passedOver(least);
                return;
            }
        }
        leastRow = row;
        drivers[0] = Row.driver(row, 0);
        logRatios[0] = Logs.ratio(drivers[0], sum);
        complete(branch, 1);
    }

    /** The clearance rule, as far as a head settles it. The rim of the smallest driven gear limits the last driver. */
    private boolean clears(long row, double module, double leastModule) {
        double roomy = costs.uniform ? uniformRoomy : growth == 1 ? module : costs.moduleAtMost(leastModule * growth);
        double tight = costs.uniform ? uniformRoomy : module;
        int driver = Row.driver(row, 0);
        double drivingShaft =
                costs.shaftFactor * fastScale * Logs.cubeRoot(driver) * Logs.inverseCubeRoot(sum - driver);
        roomy *= Sizes.SLACK;
        if (nextGearReach + drivingShaft > roomy * sum
                || tight * (sum - driver + 2) > roomBeforeNextShaft
                || (driver - Sizes.RIM_TEETH) * roomy < drivingShaft) {
            return false;
        }
        mostDriver = Math.min(mostDriver, (int) (sum - Sizes.RIM_TEETH - drivenShaft / roomy));
        return true;
    }

    private void complete(StageSet.Branch branch, int pair) {
        if (pair == branch.term.pairs()) {
            offer(branch);
            return;
        }
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (int from = 0; from < pair; from++) {
            double low = logRatios[from] + steps.shortest(from, pair);
            double high = logRatios[from] + steps.longest(from, pair);
            if (low > lowest) lowest = low;
            if (high < highest) highest = high;
        }
        for (int driver = Math.max(Row.driver(leastRow, pair), drivers[pair - 1] + space.toothGap);
                driver <= mostDriver;
                driver++) {
            double logRatio = Logs.ratio(driver, sum);
            if (logRatio > highest) break;
            if (logRatio < lowest) continue;
            drivers[pair] = driver;
            logRatios[pair] = logRatio;
            complete(branch, pair + 1);
        }
    }

    /** Keeps a whole row if the stages before it could still finish a wanted design. */
    private void offer(StageSet.Branch branch) {
        visited++;
        Tolerance tolerance = path.tolerance();
        double spread = trial.stepBack(path.windows[stage + 1], branch.term, logRatios, branch.rest.offsets);
        if (!branch.rest.reach().meets(trial, branch.rest.topOffset(), tolerance)) return;
        double rest = branch.rest
                .floors(Price.COST)
                .between(trial.most[0] + tolerance.below(), trial.least[0] + tolerance.above());
        if (rest == Double.POSITIVE_INFINITY) return;
        int squares = 0;
        for (int pair = 0; pair < branch.term.pairs(); pair++) squares += Row.squares(drivers[pair], sum);
        double cost = (spent + rest + costs.weight(sum, squares) * ownFactor) * sharedFactor;
        if (cost > goal.costLimit()) {
            goal.passedOver(cost);
            return;
        }
        spread = Math.max(spread, trial.spreadForcedBy(branch.rest, space.logMaxRange));
        double deviation = Tolerance.deviationOf(spread);
        if (spread > tolerance.width() || !goal.wants(cost, deviation)) return;
        if (hard) {
            visited += PRICED_FLOOR_WORK;
            path.choose(stage, branch, Row.of(sum, drivers, branch.term.pairs()));
            cost = floor.priced(stage);
        }
        if (cost < Double.POSITIVE_INFINITY && goal.wants(cost, deviation)) {
            page.add(
                    branchIndex,
                    Row.of(sum, drivers, branch.term.pairs()),
                    cost,
                    deviation,
                    goal.deviationFirst() ? deviation : cost);
        }
    }
}
