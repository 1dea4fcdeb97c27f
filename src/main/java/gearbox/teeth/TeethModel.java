package gearbox.teeth;

import gearbox.train.synthesis.Gearing;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** What the Choco models of trains share: the bound on size, two axes in common, and the walk through all solutions. */
abstract class TeethModel {
    final Model model = new Model();
    final Podium podium;

    TeethModel(Podium podium) {
        this.podium = podium;
    }

    /** Posts the rules, and returns the variables to branch on, in order. Fixing them must fix all others. */
    abstract IntVar[] postRules();

    /** The train that the variables stand for, once all are fixed. */
    abstract Optional<? extends Gearing> train();

    /**
     * Offers the podium every solution; false when stopped before the end. The podium's bounds are constraints that
     * tighten as it fills, so this is a branch and bound. Small gears come first, which bounds the size early.
     */
    final boolean search(BooleanSupplier stop) {
        Solver solver = model.getSolver();
        solver.setSearch(Search.inputOrderLBSearch(postRules()));
        solver.addStopCriterion(stop::getAsBoolean);
        while (solver.solve()) train().ifPresent(podium::offer);
        return solver.getSearchState() == SearchState.TERMINATED;
    }

    /** The gears together have no more teeth than could still win a place. */
    final Constraint smallEnough(IntVar... gears) {
        return new Constraint("small enough", new SizePropagator(gears, podium));
    }

    /** Two meshes span the same distance: m₁ S₁ = m₂ S₂, with S a sum of teeth, or for a ring a difference. */
    final Constraint sameDistance(IntVar first, BigFraction firstModule, IntVar second, BigFraction secondModule) {
        BigFraction ratio = firstModule.divide(secondModule);
        // In lowest terms p S₁ = q S₂, so p divides S₂ and q divides S₁. Ruling out larger ones prevents overflow.
        boolean possible = ratio.getNumerator().compareTo(BigInteger.valueOf(second.getUB())) <= 0
                && ratio.getDenominator().compareTo(BigInteger.valueOf(first.getUB())) <= 0;
        if (!possible) return model.falseConstraint();
        int[] weights = {ratio.getNumeratorAsInt(), -ratio.getDenominatorAsInt()};
        return model.scalar(new IntVar[] {first, second}, weights, "=", 0);
    }

    final Constraint between(IntVar variable, int least, int most) {
        return least <= most ? model.member(variable, least, most) : model.falseConstraint();
    }

    /** A new variable that equals table[index], for a table of values from 0 to its length. */
    final IntVar lookUp(int[] table, IntVar index) {
        IntVar value = model.intVar(0, table.length, true);
        model.element(value, table, index).post();
        return value;
    }

    /** A rule that Choco has no constraint for, as a test on the variables' values. */
    static Constraint holds(String name, Predicate<int[]> test, IntVar... variables) {
        return new Constraint(name, new LastFreePropagator(variables, test));
    }
}
