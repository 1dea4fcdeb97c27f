package gearbox.family;

import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;

import gearbox.search.core.Candidate;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

/** What makes one lineup better than another, most important first. Public only for OptaPlanner. */
public final class FamilyRules implements ConstraintProvider {
    /** Mass is scored in tenths of a gram: fine enough to order designs, and coarse enough for a long. */
    static final double POINTS_PER_KG = 1e4;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {massAllowance(factory), newGears(factory), totalMass(factory)};
    }

    /** No machine is heavier than its allowance lets it be. */
    private static Constraint massAllowance(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .filter(slot -> Candidate.compareCosts(slot.chosen().massKg, slot.massLimitKg()) > 0)
                .penalize(ONE_HARD)
                .asConstraint("mass allowance");
    }

    /** Each gear that is not in stock counts once, however many machines have it. */
    private static Constraint newGears(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .flattenLast(slot -> slot.chosen().gears)
                .filter(type -> !type.inStock)
                .distinct()
                .penalize(ONE_MEDIUM)
                .asConstraint("new gears");
    }

    /** Each machine's mass counts as often as the machine is built. */
    private static Constraint totalMass(ConstraintFactory factory) {
        return factory.forEach(Slot.class)
                .penalizeLong(ONE_SOFT, slot -> Math.round(POINTS_PER_KG * slot.weightedMassKg()))
                .asConstraint("total mass");
    }
}
