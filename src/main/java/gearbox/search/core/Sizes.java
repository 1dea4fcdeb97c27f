package gearbox.search.core;

/**
 * Bounds on the modules, diameters and cost of the stages chosen so far, while the speed before them is only known to
 * lie in a window. When the window is one speed and no stage remains, they are the true sizes.
 *
 * <p>Cost is least at the window's fast end. For clearance each gear is taken at its smallest and each centre distance
 * and rim at its largest. Unrounded sizes all scale together with speed, so there both are taken at the fast end; only
 * the fixed lengths in the span do not scale, and they are taken where they count for least.
 */
final class Sizes {
    static final double RIM_TEETH = 6.5;
    static final double SLACK = 1 + Logs.MARGIN;
    private static final double TWICE_COS_20 = 2 * Math.cos(Math.toRadians(20));

    /** For each chosen stage: the module at which its gears are sure to reach, and the most room that it can have. */
    final double[] tight;

    final double[] roomy;
    /** For each shaft from the open one on: its least diameter. */
    final double[] diameters;
    /** The sum of weights, each with its own module's factor. */
    double spent;

    double largestModule;
    /** The most that a uniform module can be. */
    double uniformRoomy;

    private final Path path;
    private final Costs costs;
    private final double[] modules;
    private final double[] scales;
    private int open;
    private double slowOverFast = 1;

    Sizes(Path path) {
        this.path = path;
        costs = path.space.costs;
        tight = new double[path.stages];
        roomy = new double[path.stages];
        modules = new double[path.stages];
        diameters = new double[path.stages + 1];
        scales = new double[path.stages + 1];
    }

    /** Sizes the stages after a shaft whose scale, N^(−1/3), lies between the two; false if a module would be too large. */
    boolean weigh(int shaft, double fastScale, double slowScale) {
        open = shaft;
        slowOverFast = slowScale / fastScale;
        scales[shaft] = fastScale;
        spent = 0;
        largestModule = 0;
        for (int stage = shaft; stage < path.stages; stage++) {
            long row = path.rows[stage];
            double perDriver = scales[stage] * Logs.inverseCubeRoot(Row.driver(row, 0));
            scales[stage + 1] = perDriver * Logs.cubeRoot(Row.largestDriven(row));
            modules[stage] = costs.module(costs.moduleFactor * perDriver);
            spent += path.weights[stage] * costs.own(modules[stage]);
            if (modules[stage] > largestModule) largestModule = modules[stage];
        }
        return largestModule < Double.POSITIVE_INFINITY;
    }

    /** A floor on the cost of the whole design, given one on the remaining stages. */
    double cost(double remainingFloor) {
        return (spent + remainingFloor) * costs.shared(largestModule);
    }

    /** N^(−1/3) of a shaft at the fast end. */
    double scale(int shaft) {
        return scales[shaft];
    }

    /** The factor by which rounded sizes may exceed those at the fast end. */
    double growth() {
        return costs.rounded ? slowOverFast : 1;
    }

    /** Whether the chosen stages can keep their rims and miss each other's shafts. Follows {@link #weigh}. */
    boolean clears() {
        boundModules();
        for (int shaft = open; shaft < path.stages; shaft++) {
            diameters[shaft] = costs.diameter(costs.shaftFactor * scales[shaft]);
        }
        diameters[path.stages] = costs.diameter(leastSpindle());
        for (int stage = open; stage < path.stages; stage++) {
            if (!keepsRims(stage) || (stage > open && !missesShafts(stage))) return false;
        }
        return true;
    }

    int largestDriver(int stage) {
        return Row.driver(path.rows[stage], path.terms[stage].pairs() - 1);
    }

    private boolean keepsRims(int stage) {
        long row = path.rows[stage];
        double module = roomy[stage] * SLACK;
        return (Row.driver(row, 0) - RIM_TEETH) * module >= diameters[stage]
                && (Row.sum(row) - largestDriver(stage) - RIM_TEETH) * module >= diameters[stage + 1];
    }

    /** The largest gears on a shaft, against the shafts on either side of it. All lengths are doubled. */
    private boolean missesShafts(int shaft) {
        long before = path.rows[shaft - 1];
        return tight[shaft] * (largestDriver(shaft) + 2) + diameters[shaft - 1]
                        <= roomy[shaft - 1] * Row.sum(before) * SLACK
                && tight[shaft - 1] * (Row.largestDriven(before) + 2) + diameters[shaft + 1]
                        <= roomy[shaft] * Row.sum(path.rows[shaft]) * SLACK;
    }

    /** With one module for all, a larger one only makes room, so gears and distances both take its upper bound. */
    private void boundModules() {
        double largest = 0;
        for (int stage = open; stage < path.stages; stage++) {
            double least = costs.moduleFactor * scales[stage] * Logs.inverseCubeRoot(Row.driver(path.rows[stage], 0));
            tight[stage] = modules[stage];
            roomy[stage] = costs.moduleAtMost(least * growth());
            if (roomy[stage] > largest) largest = roomy[stage];
        }
        if (!costs.uniform) return;
        uniformRoomy = open == 0 ? largest : Math.max(largest, mostRemainingModule());
        for (int stage = open; stage < path.stages; stage++) {
            tight[stage] = uniformRoomy;
            roomy[stage] = uniformRoomy;
        }
    }

    /** A stage that straddles has a faster shaft before it; any other may have a slower one. */
    private double mostRemainingModule() {
        Space space = path.space;
        boolean fasterBefore = space.straddle && !path.remaining[open].hasFixedPair;
        double slower = fasterBefore ? 1 : Logs.scale(-(open - 1) * Math.max(0, space.logMostRatio));
        return costs.moduleAtMost(
                costs.moduleFactor * scales[open] * growth() * slower * Logs.inverseCubeRoot(space.minTeeth));
    }

    private double leastRemainingModule() {
        if (open == 0) return 0;
        Space space = path.space;
        double faster = open == 1 ? 1 : Logs.scale(-(open - 1) * Math.min(0, space.logLeastRatio));
        return costs.module(costs.moduleFactor * scales[open] * faster * Logs.inverseCubeRoot(space.maxToothSum - 1));
    }

    /** d = d₀ · (1 + (B/T)²)^(1/6), where d₀ is for torsion alone and B/T = L / (2 cos 20° · Z·m). */
    private double leastSpindle() {
        int last = path.stages - 1;
        double inTorsion = costs.spindleFactor * scales[path.stages];
        if (open > last) return inTorsion;
        double fixedMm = 70 + 20 * last;
        double span = costs.rounded ? fixedMm : fixedMm / slowOverFast;
        span += 10 * path.remaining[open].faceWidths * (costs.uniform ? uniformRoomy : leastRemainingModule());
        for (int stage = open; stage <= last; stage++) span += 10 * (3 * path.terms[stage].pairs() - 2) * tight[stage];
        double bending = span / (TWICE_COS_20 * Row.largestDriven(path.rows[last]) * roomy[last]);
        return inTorsion * Math.cbrt(Math.sqrt(1 + bending * bending));
    }
}
