package gearbox.family;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.speedbox.Gear;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import org.optaplanner.core.api.score.constraint.ConstraintMatchTotal;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;

class FamilyRulesTest {
    private static final SolutionManager<Lineup, HardMediumSoftLongScore> SCORER =
            SolutionManager.create(SolverFactory.create(Chooser.model()));

    private final Register register = new Register(Set.of(new Gear(2, 50), new Gear(3, 20)));

    @Test
    void aMachineMayReachItsMassLimitButNotPassIt() {
        assertThat(scoreOf("mass allowance", slot(1, 11.0, 20))).isEqualTo(HardMediumSoftLongScore.ZERO);
        assertThat(scoreOf("mass allowance", slot(1, 11.001, 20), slot(9, 10, 20), slot(1, 12, 20)))
                .isEqualTo(HardMediumSoftLongScore.ofHard(-2));
    }

    @Test
    void aGearCountsOnceHoweverManyHaveIt() {
        assertThat(scoreOf("new gears", slot(1, 10, 20, 30, 30), slot(7, 10, 30, 40)))
                .isEqualTo(HardMediumSoftLongScore.ofMedium(-3));
    }

    @Test
    void aGearInStockIsFreeButOnlyInItsOwnModule() {
        assertThat(scoreOf("new gears", slot(1, 10, 20, 50))).isEqualTo(HardMediumSoftLongScore.ofMedium(-1));
    }

    @Test
    void massIsWeightedByQuantity() {
        assertThat(scoreOf("total mass", slot(3, 10, 20), slot(1, 2.5, 20)))
                .isEqualTo(HardMediumSoftLongScore.ofSoft(Math.round(-32.5 * FamilyRules.POINTS_PER_KG)));
    }

    private Slot slot(int quantity, double massKg, int... teeth) {
        return new Slot(quantity, 11, List.of(Lineups.option(register, massKg, teeth)));
    }

    private static HardMediumSoftLongScore scoreOf(String rule, Slot... slots) {
        return SCORER.explain(new Lineup(List.of(slots))).getConstraintMatchTotalMap().values().stream()
                .filter(total -> total.getConstraintName().equals(rule))
                .map(ConstraintMatchTotal::getScore)
                .findFirst()
                .orElse(HardMediumSoftLongScore.ZERO);
    }
}
