package gearbox.teeth;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Σ teeth ≤ the podium's bound, which falls during the search and is not undone by backtracking. */
final class SizePropagator extends Propagator<IntVar> {
    private final Podium podium;

    SizePropagator(IntVar[] gears, Podium podium) {
        super(gears, PropagatorPriority.LINEAR, false);
        this.podium = podium;
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        int slack = slack();
        for (IntVar gear : vars) gear.updateUpperBound(gear.getLB() + slack, this);
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.eval(slack() >= 0) : ESat.UNDEFINED;
    }

    private int slack() {
        int slack = podium.mostTeeth();
        for (IntVar gear : vars) slack -= gear.getLB();
        return slack;
    }
}
