package gearbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code gearbox mesh} and {@code gearbox worm}. */
class MeshCommandTest {
    private static final String WORM = "worm --starts 4 --teeth 30 --module 5 --friction 0.035 --power 1 --speed 720";

    /** The first rows of each command are published examples; the rest are worked by hand from the handbook's formulas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh --teeth 200 --module 4 --helix-angle 15                | /gears/0/pitchDiameterMm | 828.22
            mesh --teeth 12,24 --module 3 --shifts 0.6,0.36             | /gears/0/tipDiameterMm   | 44.840
            mesh --teeth 12,60 --module 3 --helix-angle 30 --centre 125 | /shiftSum                | 0.09809
            mesh --teeth 28,74 --module 6 --internal --shifts 0.629,-0.799 | /centreMm             | 139.0
            mesh --teeth 12,24 --module 3 --shifts 0.6 --centre 56.4999 | /gears/1/shift           | 0.360
            mesh --teeth 74,28 --module 6 --internal --centre 139       | /centreMm                | 139.000000
            mesh --teeth 12,24 --module 3 --shifts 0.6,0.36 --no-shorten-tips | /gears/0/tipDiameterMm | 45.600
            mesh --teeth 20,40 --module 5                               | /approachPathMm          | 12.646
            mesh --teeth 20,40 --module 5                               | /recessPathMm            | 11.490
            mesh --teeth 20,40 --module 5                               | /contactArcMm            | 25.685
            mesh --teeth 20,40 --module 5 --speed 2000                  | /approachSlidingMps      | 3.973
            mesh --teeth 20,40 --module 5 --speed 2000 --power 10       | /radialForceN            | 347.6
            mesh --teeth 18,72 --module 4 --internal --speed 600        | /recessSlidingMps        | 0.426
            mesh --teeth 20,40 --module 5 --system stub                 | /gears/0/rootDiameterMm  | 90.000
            mesh --teeth 40,40 --module 5 --system 14.5                 | /gears/0/baseDiameterMm  | 193.630
            mesh --teeth 60/20 --module 2                               | /centreMm                | 80.000
            mesh --teeth 38,114 --circular-pitch 25                     | /centreMm                | 604.79
            mesh --teeth 75,225 --diametral-pitch 0.25/mm               | /centreMm                | 600.000
            WORM --worm-diameter 50                                     | /efficiencyPct           | 90.12
            WORM --diameter-factor 10                                   | /powerLostW              | 98.8
            WORM --centre 100                                           | /leadAngleDeg            | 21.801
            WORM --centre 100                                           | /slidingSpeedMps         | 2.030
            WORM --centre 100                                           | /wheelTangentialForceN   | 1195.2
            WORM --centre 100                                           | /radialForceN            | 475.6
            WORM --centre 100 --heat-transfer 28 --temperature-rise 40  | /housingAreaM2           | 0.0882
            """)
    void givesTheValueToItsLastDigit(String command, String field, BigDecimal expected) {
        Run run = Run.line(command.replace("WORM", WORM) + " --format json");

        assertThat(run.json().at(field).asDouble(Double.NaN))
                .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh --teeth 17,40 --module 1                  | /gears/0/undercut | true
            mesh --teeth 18,40 --module 1                  | /gears/0/undercut | false
            mesh --teeth 31,40 --module 1 --system 14.5    | /gears/0/undercut | true
            mesh --teeth 14,40 --module 1 --system stub    | /gears/0/undercut | false
            mesh --teeth 14,26 --module 1                  | /interference     | false
            mesh --teeth 14,27 --module 1                  | /interference     | true
            mesh --teeth 27,14 --module 1                  | /interference     | true
            mesh --teeth 50,60 --module 1 --internal       | /interference     | false
            mesh --teeth 54,60 --module 1 --internal       | /interference     | true
            mesh --teeth 20,40 --module 5 --speed 570      | /speedClass       | low
            mesh --teeth 20,40 --module 5 --speed 575      | /speedClass       | medium
            mesh --teeth 20,40 --module 5 --speed 2870     | /speedClass       | high
            worm --teeth 40 --module 2 --centre 60         | /selfLocking      | true
            worm --teeth 40 --module 2 --centre 50         | /selfLocking      | false
            """)
    void givesTheVerdict(String command, String field, String expected) {
        assertThat(Run.line(command + " --format json").json().at(field).asText())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh --teeth 20,40                                        | module: missing
            mesh --teeth 20,40 --module 2 --circular-pitch 6          | circular-pitch: given together with module
            mesh --teeth 20,40,60 --module 2                          | teeth: got 3 numbers
            mesh --teeth 20,20 --module 2 --internal                  | teeth: an internal gear needs more teeth
            mesh --teeth 20,40 --module 2 --centre 50                 | centre: no profile shift reaches 50 mm
            mesh --teeth 20,40 --module 2 --centre 61 --shifts 0,0    | centre: needs two gears
            mesh --teeth 20,40 --module 2 --shifts -1,-1              | shifts: no centre distance
            mesh --teeth 20 --module 2 --shifts -2                    | shifts: the gear of 20 teeth
            mesh --teeth 20,40 --module 2 --power 1                   | speed: missing
            mesh --teeth 20/40 --module 2 --shifts 0.5/0.3            | shifts: '0.5/0.3' is ambiguous
            mesh --teeth 20,40 --diametral-pitch 6/8                  | diametral-pitch: '6/8' is ambiguous
            worm --teeth 30 --module 5                                | worm-diameter: missing
            worm --teeth 30 --module 5 --centre 76                    | centre: makes the worm 2 mm thick
            worm --teeth 30 --module 5 --centre 100 --power 1 --heat-transfer 20 | temperature-rise: missing
            """)
    void namesEachMistake(String command, String message) {
        Run run = Run.line(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("gearbox: " + message);
    }

    @Test
    void warnsWhenTheTipsOfARingReachTheFilletOfItsPinion() {
        assertThat(Run.line("mesh --teeth 28,74 --module 1 --internal").err()).contains("root fillet of the driver");
        assertThat(Run.line("mesh --teeth 28,74 --module 1 --internal --addendum 0.8")
                        .err())
                .isEmpty();
        assertThat(Run.line("mesh --teeth 28,74 --module 1").err()).isEmpty();
    }

    @Test
    void writesItsDrawingsAndWarnsOfUndercut(@TempDir Path out) {
        Run run = Run.withInput("Teeth: [12, 24]\nmodule: 3 mm", "mesh", "-", "--out", out.toString());

        assertThat(run.out()).containsPattern("Pitch diameter +36 +72 +mm");
        assertThat(run.err()).contains("the driver is undercut; a shift of 0.299 avoids it");
        assertThat(out.toFile().list()).containsOnly("report.html", "mesh.svg", "mesh.dxf", "mesh.json");
        assertThat(out.resolve("mesh.dxf")).content().containsIgnoringCase("pinion");
    }

    @Test
    void warnsOfARingWhoseTipsHaveNoInvolute() {
        // z - 2 < z cos 20° up to 33 teeth.
        assertThat(Run.line("mesh --teeth 33 --module 1 --internal").err()).contains("inside its base circle");
        assertThat(Run.line("mesh --teeth 34 --module 1 --internal").err()).isEmpty();
    }

    @Test
    void callsAHelicalDriveDiscontinuousOnlyWhenItsOverlapIsKnown() {
        String pair = "mesh --teeth 20,40 --module 2 --helix-angle 45 --system stub";

        assertThat(Run.line(pair).err()).contains("give face-width").doesNotContain("not continuous");
        assertThat(Run.line(pair + " --face-width 1").err()).contains("not continuous");
        assertThat(Run.line(pair + " --face-width 20").err()).doesNotContain("contact ratio");
    }
}
