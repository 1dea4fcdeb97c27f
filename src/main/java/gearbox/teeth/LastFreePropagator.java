package gearbox.teeth;

import java.util.Arrays;
import java.util.function.Predicate;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Forward checking for any test: once a single variable is free, moves its bounds to values that pass. */
final class LastFreePropagator extends Propagator<IntVar> {
    private final Predicate<int[]> test;
    private final int[] values;

    LastFreePropagator(IntVar[] variables, Predicate<int[]> test) {
        super(variables, PropagatorPriority.LINEAR, false);
        this.test = test;
        this.values = new int[variables.length];
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        int free = 0;
        int freeCount = 0;
        for (int i = 0; i < vars.length; i++) {
            values[i] = vars[i].getLB();
            if (!vars[i].isInstantiated()) {
                free = i;
                freeCount++;
            }
        }
        if (freeCount > 1) return;
        IntVar last = vars[free];
        while (values[free] <= last.getUB() && !test.test(values)) values[free] = last.nextValue(values[free]);
        if (values[free] > last.getUB()) fails();
        last.updateLowerBound(values[free], this);
        values[free] = last.getUB();
        while (!test.test(values)) values[free] = last.previousValue(values[free]);
        last.updateUpperBound(values[free], this);
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) return ESat.UNDEFINED;
        return ESat.eval(
                test.test(Arrays.stream(vars).mapToInt(IntVar::getValue).toArray()));
    }
}
