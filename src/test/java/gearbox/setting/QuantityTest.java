package gearbox.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rpm | 1440 rpm       | 1440
            rpm | 1440RPM        | 1440
            rpm | 1440 1/min     | 1440
            rpm | 1440/min       | 1440
            rpm | 1440 min⁻¹     | 1440
            rpm | 24 rev/s       | 1440
            rpm | 1 440          | 1440
            rpm | 1\u00A0440\u202Frpm | 1440
            rpm | 1'440          | 1440
            rpm | 1,440.0        | 1440
            rpm | 1.440,0        | 1440
            rpm | 1.44E+03       | 1440
            rpm | １４４０        | 1440
            rpm | ١٤٤٠           | 1440
            rpm | 31,5           | 31.5
            rpm | ３１．５        | 31.5
            rpm | 0,125          | 0.125
            rpm | 1.4400         | 1.44
            rpm | −100           | -100
            rpm | –100           | -100
            kW  | 2,25 kW        | 2.25
            kW  | 2.250          | 2.25
            kW  | 750 W          | 0.75
            kW  | 3 hp           | 2.237099614746
            kW  | 1 1/2 kW       | 1.5
            kW  | 1½kW           | 1.5
            %   | 2 %            | 2
            %   | ±2,5%          | 2.5
            %   | +/-2           | 2
            mm  | 1/4"           | 6.35
            mm  | -1 1/4 in      | -31.75
            ``  | 1/4            | 0.25
            ``  | 1 / 4          | 0.25
            ``  | ¼              | 0.25
            ``  | 1/1,25         | 0.8
            ``  | .25            | 0.25
            ``  | 6.931          | 6.931
            """)
    void readsWhatPeopleType(String unit, String typed, BigDecimal expected) {
        assertThat(read(unit, typed)).isEqualTo(Decimals.exact(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,440", "1.440", "1,440 rpm", "1.455", "12.000", "999,000", "1/1,440", "１，４４０"})
    void aSpeedWithTwoReadingsIsRefused(String typed) {
        assertThatThrownBy(() -> read("rpm", typed)).hasMessageStartingWith("x: '" + typed + "' is ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"rpm, 1440/960", "rpm, 720 / 1440 rpm", "rpm, 2 880/1 440", "kW, 3/2.2", "kW, 2.2/3 kW"})
    void theTwoRatingsOfAMotorAreNotAFraction(String unit, String typed) {
        assertThatThrownBy(() -> read(unit, typed)).hasMessageEndingWith("a fraction or two values; give one number");
    }

    @ParameterizedTest
    @CsvSource({"rpm, 100, 3", "rpm, 1500, 4", "rpm, 1000, 333", "kW, 10, 3"})
    void otherFractionsAreSpeedsAndPowers(String unit, int over, int under) {
        assertThat(read(unit, over + "/" + under)).isEqualTo(new BigFraction(over, under));
    }

    @Test
    void bothSpellingsThatTheMessageOffersAreRead() {
        assertThatThrownBy(() -> read("rpm", "1.455")).hasMessageEndingWith("write 1455 or 1.4550");
        assertThat(read("rpm", "1455")).isEqualTo(new BigFraction(1455));
        assertThat(read("rpm", "1.4550")).isEqualTo(new BigFraction(1455, 1000));
    }

    @Test
    void aJsonNumberIsADecimalUnlessOnlyAPersonWouldWriteItSo() {
        assertThat(read("rpm", new BigDecimal("1.455"))).isEqualTo(new BigFraction(1455, 1000));
        assertThatThrownBy(() -> read("rpm", new BigDecimal("1.440"))).hasMessageContaining("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "fast",
                "NaN",
                "Infinity",
                "1/0",
                "50-",
                "50_",
                "50-60",
                "10²",
                "1,44,0",
                "14 40",
                "0 440",
                "1..2",
                "1 3/2",
                "0x10",
                "1e999",
                "3 kW",
                "±2",
                "100001",
                "--5",
                "1:4"
            })
    void anythingElseIsRefusedWithWhatIsAllowed(String typed) {
        assertThatThrownBy(() -> read("rpm", typed))
                .isInstanceOf(BadInputException.class)
                .hasMessage("x: got '" + typed + "', expected a number from -100000 to 100000 rpm");
    }

    @Test
    void onlyTextAndNumbersAreNumbers() {
        for (Object raw : List.of(true, List.of("5"), Map.of("5", ""), Double.NaN)) {
            assertThatThrownBy(() -> read("", raw)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void digitsAreLimited() {
        assertThat(read("", "0." + "1".repeat(98)).doubleValue()).isEqualTo(1 / 9.0);
        assertThatThrownBy(() -> read("", "0." + "1".repeat(99))).hasMessageContaining("limit of 100 characters");
    }

    @Test
    void aNumberThatIsReadCanBeWrittenAndReadAgain() {
        BigFraction manyDigits = read("rpm", "1,440." + "5".repeat(67));
        assertThat(read("rpm", Decimals.plain(manyDigits))).isEqualTo(manyDigits);
        assertThatThrownBy(() -> read("kW", "1e-99 hp")).hasMessageContaining("limit of 100 characters");
    }

    private static BigFraction read(String unit, Object raw) {
        return ValueTypes.number(Unit.withSymbol(unit), -100_000, 100_000).read("x", raw);
    }
}
