package gearbox.benchmarks;

import gearbox.speedbox.Formula;
import gearbox.speedbox.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * What the peers are asked: the least tooth sum for one formula and a direct drive, under the default limits of ratio
 * 1/4 to 2 (and so range 8), straddle, 17 teeth, a gap of 4 and a sum of 150, without clearance.
 *
 * @param pairs the count of pairs in each stage
 */
record Kinematics(int[] pairs, List<Route> routes) {
    static final int MIN_TEETH = 17;
    static final int MAX_SUM = 150;
    static final int GAP = 4;

    /** The pair engaged in each stage, and the limits on the product of their ratios. */
    record Route(int[] pairs, double leastRatio, double mostRatio) {}

    static Kinematics of(Problem problem) {
        Formula formula = (Formula) problem.scheme().orElseThrow();
        return of(
                formula.pairCounts().stream().mapToInt(Integer::intValue).toArray(),
                formula.terms().stream().mapToInt(term -> term.characteristic()).toArray(),
                problem.series().targetsRpm().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                problem.drive().rpm(0),
                problem.tolerancePct() / 100);
    }

    static Kinematics of(int[] pairs, int[] characteristics, double[] targetsRpm, double inputRpm, double tolerance) {
        List<Route> routes = new ArrayList<>();
        for (int number = 0; number < targetsRpm.length; number++) {
            int[] route = new int[pairs.length];
            int target = 0;
            for (int stage = 0, rest = number; stage < pairs.length; rest /= pairs[stage++]) {
                route[stage] = rest % pairs[stage];
                target += route[stage] * characteristics[stage];
            }
            double ratio = targetsRpm[target] / inputRpm;
            routes.add(new Route(route, ratio * (1 - tolerance), ratio * (1 + tolerance)));
        }
        return new Kinematics(pairs, routes);
    }
}
