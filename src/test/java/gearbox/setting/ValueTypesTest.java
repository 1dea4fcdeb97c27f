package gearbox.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypesTest {
    private static final ValueType<Integer> TEETH = ValueTypes.whole(2, 400);
    private static final ValueType<List<BigFraction>> LENGTHS =
            ValueTypes.listOf(ValueTypes.number(Unit.MILLIMETRE, 0.1, 1000));

    @Test
    void aWholeNumberMayHaveZeroDecimalsAndItsLimitsAreInclusive() {
        assertThat(List.of("2", "12.0", "12,00", "4e2", 17))
                .map(raw -> TEETH.read("x", raw))
                .containsExactly(2, 12, 12, 400, 17);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "401", "12.5", "4294967308", "60/20"})
    void aWholeNumberIsNeverRoundedWrappedOrDivided(String typed) {
        assertThatThrownBy(() -> TEETH.read("x", typed)).hasMessageEndingWith("expected a whole number from 2 to 400");
    }

    @ParameterizedTest
    @CsvSource({"TRUE, true", "Yes, true", "on, true", "1, true", "False, false", "N, false", "OFF, false"})
    void aSwitchTakesTheUsualWords(String typed, boolean on) {
        assertThat(ValueTypes.SWITCH.read("x", typed)).isEqualTo(on);
    }

    @Test
    void aChoiceIsKnownInAnyCaseAndSpacing() {
        ValueType<RoundingMode> modes = ValueTypes.choice(RoundingMode.class);
        assertThat(List.of("half-up", "HALF_UP", "Half Up", "half–up", "ｈａｌｆｕｐ"))
                .map(raw -> modes.read("x", raw))
                .containsOnly(RoundingMode.HALF_UP);
        assertThatThrownBy(() -> modes.read("x", "half")).hasMessageContaining("half-even or unnecessary");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.125,2.5    | 3.125 2.5
            3.125, 2.5   | 3.125 2.5
            3,125; 2,5   | 3.125 2.5
            3,125 2,5;   | refused
            3.125 2.5    | 3.125 2.5
            [80,160]     | 80.0 160.0
            80, 160,     | 80.0 160.0
            8, 16 cm     | 80.0 160.0
            [8, 16] cm   | 80.0 160.0
            80 mm, 16 cm | 80.0 160.0
            1 1/2 2 in   | 38.1 50.8
            3,125, 2,5   | refused
            3,5 2,5      | refused
            1,440        | refused
            1 440        | refused
            12,000       | refused
            1,,2         | refused
            """)
    void aListIsPartedOnlyWhereThatIsCertain(String typed, String expected) {
        if (expected.equals("refused")) {
            assertThatThrownBy(() -> LENGTHS.read("x", typed)).isInstanceOf(BadInputException.class);
        } else {
            assertThat(LENGTHS.read("x", typed))
                    .map(length -> String.valueOf(length.doubleValue()))
                    .containsExactly(expected.split(" "));
        }
    }

    @Test
    void eachOfSeveralFlagsMayHoldAListUnlessItsCommasCanBeDecimals() {
        assertThat(ValueTypes.listOf(TEETH).read("x", List.of("20,25", "30"))).containsExactly(20, 25, 30);
        assertThat(LENGTHS.read("x", List.of("2,5", "3"))).containsExactly(new BigFraction(5, 2), new BigFraction(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5     | write 1.5 for one, or 1.0,5 for two
            1,75 mm | write 1.75 for one, or 1.0,75 for two
            -0,4    | write -0.4 for one, or -0.0,4 for two
            """)
    void whereOneItemIsUsualALikelyDecimalCommaIsRefused(String typed, String remedy) {
        ValueType<List<BigFraction>> lengths = ValueTypes.oneOrMore(ValueTypes.number(Unit.MILLIMETRE, -99, 99));
        assertThatThrownBy(() -> lengths.read("x", typed)).hasMessageEndingWith(remedy);
        assertThat(List.of("0,0", "1,2", "1.0,5", "1, 5", "1mm,5mm"))
                .allSatisfy(two -> assertThat(lengths.read("x", two)).hasSize(2));
    }

    @Test
    void itemsThatStandApartNeedAUnitEachOrNoneButTheUsual() {
        assertThatThrownBy(() -> LENGTHS.read("x", List.of(4, "8 in"))).hasMessageEndingWith("give each its own");
        assertThat(List.of(List.of(40, "80 mm"), List.of("4 cm", "80 mm"), List.of(40, 80)))
                .allSatisfy(raw -> assertThat(LENGTHS.read("x", raw))
                        .map(BigFraction::intValue)
                        .containsExactly(40, 80));
    }

    @Test
    void aMistakeInALongListIsPointedAt() {
        assertThatThrownBy(() -> ValueTypes.listOf(TEETH).read("gears", "20,".repeat(40) + "2O"))
                .hasMessageEndingWith("holds '2O', expected each item a whole number from 2 to 400");
    }
}
