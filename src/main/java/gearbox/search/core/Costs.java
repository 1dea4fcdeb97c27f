package gearbox.search.core;

import gearbox.series.PreferredNumbers;
import gearbox.speedbox.Duty;
import gearbox.speedbox.Measure;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The handbook method and the objective, rearranged for speed.
 *
 * <p>A stage costs weight · mᵉ, where the weight depends on its teeth alone and e is 3 for mass, 1 for centre
 * distance and 0 for teeth. With N the slowest speed of its <em>driven</em> shaft and Z its largest driven gear, the
 * method's m³ = 2T / (z·ψ·M) becomes m = k · (N·Z)^(−1/3).
 */
final class Costs {
    private static final double[] MODULES = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50};
    /** R40 from 0.1 mm to 1 km, which holds any shaft that the limits on power and speed allow. */
    private static final double[] DIAMETERS = IntStream.rangeClosed(-40, 240)
            .mapToDouble(index -> PreferredNumbers.R40.at(index).doubleValue())
            .toArray();
    /** The mass of a disc of one tooth, one module, and ten modules wide. */
    private static final double DISC_KG = 7.85e-6 * Math.PI / 4 * 10;

    final boolean rounded;
    final boolean uniform;
    /** k in m = k · (N·Z)^(−1/3). */
    final double moduleFactor;
    /** d = factor · N^(−1/3), for a shaft in torsion and for the spindle before bending is added. */
    final double shaftFactor;

    final double spindleFactor;
    private final Measure measure;

    Costs(Measure measure, Duty duty) {
        this.measure = measure;
        rounded = !duty.relative();
        uniform = duty.uniformModule();
        double torqueAtOneRpm = 30e6 * duty.powerKw() / Math.PI;
        moduleFactor = Math.cbrt(torqueAtOneRpm / (5 * duty.gears().gearConstant()));
        shaftFactor = Math.cbrt(5 * torqueAtOneRpm / duty.shafts().shearStress());
        spindleFactor = Math.cbrt(16 * torqueAtOneRpm / (Math.PI * duty.shafts().shearStress()));
    }

    /** The weight of a stage, from its tooth sum and the squares of all its tooth counts added up. */
    double weight(int sum, int squares) {
        return measure == Measure.MASS ? DISC_KG * squares : measure == Measure.TEETH ? sum : sum / 2.0;
    }

    /** A floor on cost, raised to the next whole number if teeth are counted. */
    double nextPossible(double floor) {
        return measure == Measure.TEETH ? Math.ceil(floor - 1e-6) : floor;
    }

    /** mᵉ. */
    double power(double module) {
        return measure == Measure.MASS ? module * module * module : measure == Measure.TEETH ? 1 : module;
    }

    /** What a stage's own module adds to its weight. A uniform module is applied to the sum of weights instead. */
    double own(double module) {
        return uniform ? 1 : power(module);
    }

    /** The factor on the whole sum, given the largest module. */
    double shared(double largestModule) {
        return uniform ? power(largestModule) : 1;
    }

    /** The module that is used where the method asks for this one; infinite when no standard one is enough. */
    double module(double least) {
        if (!rounded) return least;
        for (double module : MODULES) {
            if (module >= least) return module;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** As {@link #module}, but never above the largest standard one: a bound from above for a valid design. */
    double moduleAtMost(double least) {
        return rounded ? Math.min(module(least), MODULES[MODULES.length - 1]) : least;
    }

    /** The diameter that is used where the method asks for this one. */
    double diameter(double least) {
        if (!rounded || least < DIAMETERS[0]) return least;
        int index = Arrays.binarySearch(DIAMETERS, least);
        return DIAMETERS[Math.min(index < 0 ? -index - 1 : index, DIAMETERS.length - 1)];
    }
}
