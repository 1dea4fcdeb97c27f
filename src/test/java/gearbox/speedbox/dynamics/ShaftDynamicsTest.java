package gearbox.speedbox.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gearbox.drawing.speedbox.Sample;
import gearbox.speedbox.Design;
import gearbox.speedbox.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShaftDynamicsTest {
    /** The exact first frequency of a uniform beam on two supports is (π/2L²)·√(EI/ρA); Rayleigh's is 0.7 % above. */
    @Test
    void aBareShaftComesCloseToBeamTheory() {
        double exactHz = Math.PI / (2 * 0.5 * 0.5) * (0.030 / 4) * Math.sqrt(210e9 / 7850);

        assertThat(new Rotor(30, 500, 0).bendingFrequencyHz()).isBetween(exactHz, 1.01 * exactHz);
    }

    /** By hand: I = 39 761 mm⁴ and k = 3206.3 N/mm; 10 kg and 17/35 of 2.774 kg give 84.60 Hz. */
    @Test
    void aLoadedShaftIsAMassOnASpring() {
        Rotor rotor = new Rotor(30, 500, 10);

        assertThat(rotor.stiffnessNPerMm()).isCloseTo(3206.3, withinPercentage(0.01));
        assertThat(rotor.bendingFrequencyHz()).isCloseTo(84.60, withinPercentage(0.01));
    }

    @Test
    void theResponseHasTheThreeKnownLimits() {
        Rotor rotor = new Rotor(30, 500, 10);
        double fast = 1000 * rotor.criticalRpm();

        assertThat(rotor.magnification(0)).isEqualTo(1);
        assertThat(rotor.magnification(rotor.criticalRpm())).as("1/2ζ").isCloseTo(25, withinPercentage(1e-6));
        assertThat(rotor.whirlMicrons(fast))
                .as("turns about its centre of mass")
                .isCloseTo(rotor.allowedUnbalanceGmm(fast) / rotor.movingKg(), withinPercentage(0.001));
    }

    /** U = 9549·G·M/n, so G 6.3 allows 20.05 g·mm for each kg at 3000 rpm. */
    @Test
    void theAllowedUnbalanceFollowsTheGrade() {
        Rotor rotor = new Rotor(30, 500, 10);

        assertThat(rotor.allowedUnbalanceGmm(3000) / (10 + rotor.shaftKg())).isCloseTo(20.05, withinPercentage(0.05));
    }

    @Test
    void eachShaftHasTheMeshesAndTheMassOfItsOwnGears() {
        Design design = Sample.NINE_DIRECT.design;
        List<ShaftDynamics> shafts = ShaftDynamics.of(design);
        double module = design.stages().get(0).moduleMm();

        assertThat(shafts.get(0).meshFrequenciesHz())
                .as("20, 24 and 29 teeth at 22 turns a second")
                .containsExactly(440.0, 528.0, 638.0);
        assertThat(shafts.get(0).pitchLineSpeedMps())
                .isCloseTo(Math.PI * module * 29 * 22 / 1000, withinPercentage(1e-6));
        assertThat(shafts).extracting(shaft -> shaft.meshFrequenciesHz().size()).containsExactly(3, 12, 9);
        assertThat(shafts.stream().mapToDouble(shaft -> shaft.rotor().gearsKg()).sum())
                .isCloseTo(design.massKg(), withinPercentage(1e-6));
    }

    @Test
    void onlyAThinMarginIsWarnedOf() {
        Problem fast = Problem.of(9, 1800, 18000).with("input", 13200);
        Design design = Sample.checked(fast, "20/53 24/49 29/44, 17/46 29/34 42/21");

        assertThat(ShaftDynamics.warnings(Sample.TWELVE_BELT.design, Sample.TWELVE_BELT.problem.duty()))
                .isEmpty();
        assertThat(ShaftDynamics.warnings(design, fast.duty()))
                .first()
                .asString()
                .startsWith("Shaft 1, sized for 1 kW, has its first bending resonance")
                .contains("below its top speed of 13200 rpm");
    }
}
