package gearbox.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesChoiceTest {

    // The numbers are those of ISO 3.
    @ParameterizedTest
    @CsvSource({
        "AUTO, 50, 1.253, R10, 50 63 80 100",
        "AUTO, 112, 1.25, R20/2, 112 140 180 224",
        "AUTO, 180, 1.3335, R40/5, 180 236 315 425",
        "AUTO, 63, 1.41, R20/3, 63 90 125 180",
        "AUTO, 0.63, 1.58, R5, 0.63 1 1.6 2.5",
        "AUTO, 100, 2, R10/3, 100 200 400 800",
        "AUTO, 100, 1.3, exact, 100 130 169 219.7",
        "STANDARD, 100, 1.3, R40/5, 100 132 180 236",
        "STANDARD, 97, 1.01, R40, 95 100 106 112",
        "R5, 50, 1.26, R5, 40 63 100 160",
        "R10, 35, 1.26, R10, 31.5 40 50 63",
        "R20, 35, 1.12, R20, 35.5 40 45 50",
        "R80, 103, 1.09, R80/3, 103 112 122 132",
        "R80, 100, 1.26, R10, 100 125 160 200",
        "EXACT, 50, 1.26, exact, 50 63 79.38 100.0188"
    })
    void givesTheTargetsAndTheCoarsestName(SeriesChoice choice, double min, double step, String name, String targets) {
        SpeedSeries series = choice.series(4, min, step);
        assertThat(series.name()).isEqualTo(name);
        assertThat(series.targetsRpm())
                .isEqualTo(
                        Arrays.stream(targets.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void anExactSeriesEndsExactlyAtItsTop() {
        assertThat(SeriesChoice.EXACT.series(12, 50, Math.pow(16, 1 / 11.0)).targetsRpm())
                .endsWith(800.0);
    }

    @ParameterizedTest
    @CsvSource({"22.4, 22.4", "22.41, 23.6", "9.6, 10", "0.099, 0.1"})
    void roundingUpKeepsAPreferredNumber(double value, double expected) {
        assertThat(PreferredNumbers.R40.roundUp(value)).isEqualTo(expected);
    }
}
