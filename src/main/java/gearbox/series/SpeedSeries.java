package gearbox.series;

import gearbox.setting.Internal;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** The speeds that a gearbox should give, slowest first. */
public final class SpeedSeries {
    private final String name;
    private final BigFraction step;
    private final List<BigFraction> exactTargets;
    private final List<Double> targetsRpm;

    SpeedSeries(String name, BigFraction step, List<BigFraction> targets) {
        this.name = name;
        this.step = step;
        this.exactTargets = List.copyOf(targets);
        this.targetsRpm = targets.stream().map(BigFraction::doubleValue).toList();
    }

    /** "R10", a derived series such as "R40/5", or "exact". */
    public String name() {
        return name;
    }

    /** φ, the ideal ratio of each speed to the one below it. */
    public double stepRatio() {
        return step.doubleValue();
    }

    /** The target speeds, slowest first. */
    public List<Double> targetsRpm() {
        return targetsRpm;
    }

    @Internal
    public List<BigFraction> exactTargetsRpm() {
        return exactTargets;
    }

    @Internal
    public BigFraction topRpm() {
        return exactTargets.get(exactTargets.size() - 1);
    }

    /** The customary tolerance on each speed: 10 (φ − 1) percent. */
    @Internal
    public BigFraction customaryTolerancePct() {
        return step.subtract(1).multiply(10);
    }

    @Override
    public String toString() {
        return name + " " + targetsRpm;
    }
}
