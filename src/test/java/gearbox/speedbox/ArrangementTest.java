package gearbox.speedbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearbox.speedbox.structure.Formulas;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrangementTest {
    @ParameterizedTest
    @ValueSource(strings = {"2", "4", "3x3", "4x4", "2x4", "3x1x4", "3x3x3", "2x3x3", "4x4x4", "4x3x4", "2x2x2x2x4"})
    void itGivesTheCountsOfSpeedsThatItHasAFormulaFor(String typed) {
        Arrangement arrangement = SchemeTypes.ARRANGEMENT.read("arrangement", typed);
        assertThat(arrangement.speedCounts())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 64)
                        .filter(speeds -> !Formulas.setsOf(arrangement, speeds).isEmpty())
                        .boxed()
                        .toList());
    }

    @Test
    void aCountBetweenThoseThatItGivesIsRefused() {
        assertThatThrownBy(() -> Problem.of(8, 100, 500).with("arrangement", "3x3"))
                .hasMessageContaining("arrangement: 3x3 gives 7 or 9 speeds, expected 8");
    }
}
