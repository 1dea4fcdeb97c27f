package gearbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import gearbox.speedbox.Design;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Rule;
import gearbox.speedbox.Stage;
import gearbox.speedbox.Status;
import gearbox.speedbox.Violation;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class GearboxTest {
    private static final Problem LATHE = Problem.of(9, 180, 1800).with("input", "1320 rpm");

    @Test
    void checkAgreesWithDesign() {
        Outcome outcome = Gearbox.design(LATHE, SearchOptions.DEFAULT.top(3).timeLimit(Duration.ofMinutes(5)));
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.designs())
                .hasSize(3)
                .allSatisfy(design -> assertThat(Gearbox.check(
                                LATHE,
                                design.stages().stream().map(Stage::pairs).toList()))
                        .isEqualTo(design));
    }

    @Test
    void checkListsWhatIsBroken() {
        Design design = Gearbox.check(
                LATHE.with("module", "uniform"),
                List.of(
                        List.of(new GearPair(20, 48), new GearPair(24, 44), new GearPair(29, 39)),
                        List.of(new GearPair(20, 63), new GearPair(35, 48), new GearPair(53, 30))));
        assertThat(design.violations()).map(Violation::rule).containsOnly(Rule.TOLERANCE);
    }

    @Test
    void aProblemReadsBackFromItsMap() {
        Problem problem = LATHE.with("min-ratio", "1/3").with("motor", 1440).with("pulleys", List.of(100, 112.5));
        assertThat(Problem.of(problem.toMap())).isEqualTo(problem).isNotEqualTo(LATHE);
    }

    @Test
    void aMistakeNamesItsKey() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LATHE.with("power", -1))
                .withMessageStartingWith("power: got '-1'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SearchOptions.DEFAULT.top(0))
                .withMessageStartingWith("top:");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Gearbox.check(LATHE, List.of()))
                .withMessageStartingWith("stages:");
    }
}
