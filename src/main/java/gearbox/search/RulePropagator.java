package gearbox.search;

import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** Tries one rule as soon as a choice is made. The rules on one choice take their turns in order of priority. */
final class RulePropagator extends Propagator<IntVar> {
    private final Test test;

    /** A rule, which may also narrow other variables in the name of its propagator. */
    interface Test {
        boolean holds(ICause self) throws ContradictionException;
    }

    RulePropagator(IntVar choice, PropagatorPriority turn, Test test) {
        super(new IntVar[] {choice}, turn, false);
        this.test = test;
    }

    @Override
    public int getPropagationConditions(int index) {
        return IntEventType.instantiation();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        if (vars[0].isInstantiated() && !test.holds(this)) fails();
    }

    /** A choice that broke the rule has failed already. */
    @Override
    public ESat isEntailed() {
        return vars[0].isInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
