package gearbox.speedbox.check;

import gearbox.series.SpeedSeries;
import gearbox.speedbox.Formula;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.Speed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The speeds of a gearbox, from exact fractions.
 *
 * @param shaftsRpm the speeds of each shaft, slowest first
 * @param routes every route to the spindle, slowest target first
 */
record Motion(List<List<Double>> shaftsRpm, List<Route> routes) {

    /** A route's speed, and its exact share of the target: 1 when it hits. */
    record Route(Speed speed, BigFraction ofTarget) {}

    static Motion of(List<List<GearPair>> stages, Formula formula, BigFraction inputRpm, SpeedSeries series) {
        List<List<Double>> shafts = new ArrayList<>(List.of(List.of(inputRpm.doubleValue())));
        List<BigFraction> speeds = List.of(inputRpm);
        for (List<GearPair> stage : stages) {
            List<BigFraction> ratios = stage.stream().map(GearPair::exactRatio).toList();
            List<BigFraction> next = new ArrayList<>();
            for (BigFraction speed : speeds) {
                for (BigFraction ratio : ratios) next.add(speed.multiply(ratio));
            }
            speeds = next;
            shafts.add(speeds.stream().map(BigFraction::doubleValue).sorted().toList());
        }
        List<Route> routes = new ArrayList<>();
        for (List<Integer> route : formula.routes()) {
            int target = formula.targetOf(route);
            BigFraction actual = speeds.get(routes.size());
            BigFraction ofTarget = actual.divide(series.exactTargetsRpm().get(target));
            double deviationPct = 100 * ofTarget.subtract(1).doubleValue();
            Speed speed = new Speed(series.targetsRpm().get(target), actual.doubleValue(), deviationPct, route);
            routes.add(new Route(speed, ofTarget));
        }
        routes.sort(Comparator.comparingDouble(route -> route.speed().targetRpm()));
        return new Motion(shafts, routes);
    }

    double slowestRpm(int shaft) {
        return shaftsRpm.get(shaft).get(0);
    }
}
