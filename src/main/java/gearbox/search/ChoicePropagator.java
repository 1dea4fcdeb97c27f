package gearbox.search;

import gearbox.search.core.Choices;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * Keeps a variable's least value on a choice that the core still offers, once the variable before it is settled. It
 * has the last turn, so the core is asked only after every rule has passed that earlier choice.
 */
final class ChoicePropagator extends Propagator<IntVar> {
    private final IntVar earlier;
    private final IntVar choice;
    private final Choices choices;

    ChoicePropagator(IntVar earlier, IntVar choice, Choices choices) {
        super(new IntVar[] {earlier, choice}, PropagatorPriority.VERY_SLOW, false);
        this.earlier = earlier;
        this.choice = choice;
        this.choices = choices;
    }

    @Override
    public int getPropagationConditions(int index) {
        return index == 0 ? IntEventType.instantiation() : IntEventType.INCLOW.getMask();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        if (!earlier.isInstantiated() || choice.isInstantiated()) return;
        if (choice.getLB() == 0) choices.open();
        int number = choices.seek(choice.getLB());
        if (number == Choices.NONE) fails();
        choice.updateLowerBound(number, this);
    }

    @Override
    public ESat isEntailed() {
        return choice.isInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
