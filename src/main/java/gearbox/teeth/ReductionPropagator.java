package gearbox.teeth;

import gearbox.train.synthesis.Whole;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Keeps Π driven / Π drivers within the podium's bounds. Such products outgrow Choco's integers, so this reasons on
 * each stage's reduction r = driven / driver = S / driver − 1 in doubles, which the podium's margin makes safe.
 */
final class ReductionPropagator extends Propagator<IntVar> {
    private final IntVar[] drivers;
    private final IntVar[] driven;
    private final IntVar[] sums;
    private final Podium podium;

    ReductionPropagator(IntVar[] drivers, IntVar[] driven, IntVar[] sums, Podium podium) {
        super(ArrayUtils.append(drivers, driven, sums), PropagatorPriority.QUADRATIC, false);
        this.drivers = drivers;
        this.driven = driven;
        this.sums = sums;
        this.podium = podium;
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int stage = 0; stage < drivers.length; stage++) changed |= narrow(stage);
        }
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) return ESat.UNDEFINED;
        double reduction = 1;
        for (int stage = 0; stage < drivers.length; stage++) reduction *= least(stage);
        return ESat.eval(reduction >= podium.leastReduction() && reduction <= podium.greatestReduction());
    }

    /** A stage must make up whatever the others, at their extremes, leave undone. */
    private boolean narrow(int stage) throws ContradictionException {
        double low = podium.leastReduction();
        double high = podium.greatestReduction();
        for (int other = 0; other < drivers.length; other++) {
            if (other == stage) continue;
            low /= greatest(other);
            high /= least(other);
        }
        IntVar driver = drivers[stage];
        boolean changed = keepWithin(
                driver,
                Math.max(driven[stage].getLB() / high, sums[stage].getLB() / (1 + high)),
                Math.min(driven[stage].getUB() / low, sums[stage].getUB() / (1 + low)));
        changed |= keepWithin(driven[stage], driver.getLB() * low, driver.getUB() * high);
        return changed;
    }

    private boolean keepWithin(IntVar gear, double least, double most) throws ContradictionException {
        int low = (int) Math.min(Whole.UNLIMITED, Math.ceil(least * (1 - Podium.MARGIN)));
        int high = (int) Math.min(Whole.UNLIMITED, most * (1 + Podium.MARGIN));
        return gear.updateBounds(low, high, this);
    }

    private double least(int stage) {
        int driver = drivers[stage].getUB();
        return (double) Math.max(driven[stage].getLB(), sums[stage].getLB() - driver) / driver;
    }

    private double greatest(int stage) {
        int driver = drivers[stage].getLB();
        return (double) Math.max(1, Math.min(driven[stage].getUB(), sums[stage].getUB() - driver)) / driver;
    }
}
