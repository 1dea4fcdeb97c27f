package gearbox.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    private static final Setting<Integer> MIN_TEETH =
            Setting.of("min-teeth", ValueTypes.whole(1, 200), "Fewest teeth.").orElse(17);
    private static final Setting<BigFraction> RATIO =
            Setting.of("ratio", ValueTypes.number(Unit.NONE, 0.1, 10), "A ratio.");
    private static final List<Setting<?>> ALL = List.of(MIN_TEETH, RATIO);

    @ParameterizedTest
    @ValueSource(strings = {"min-teeth", "MIN_TEETH", "Min Teeth", "minTeeth", " min\u00A0teeth ", "min‑teeth"})
    void aKeyIsKnownInAnySpelling(String key) {
        assertThat(Values.read(Map.of(key, "20"), ALL).get(MIN_TEETH)).isEqualTo(20);
    }

    @Test
    void centreMayBeSpeltCenterInAKeyOrAChoice() {
        Setting<String> centre = Setting.of("centre", ValueTypes.choice(List.of("centre-distance"), name -> name), "");
        assertThat(Values.read(Map.of("Center", "center distance"), List.of(centre))
                        .get(centre))
                .isEqualTo("centre-distance");
    }

    @Test
    void twoSpellingsOfAKeyAreADuplicateEvenIfOneIsBlank() {
        assertThatThrownBy(() -> Values.read(Map.of("min-teeth", "20", "Min_Teeth", ""), ALL))
                .hasMessageStartingWith("min-teeth: given twice");
    }

    @Test
    void anUnknownKeyGetsAHint() {
        assertThatThrownBy(() -> Values.read(Map.of("raito", "2"), ALL))
                .hasMessage("raito: unknown key; the nearest known key is 'ratio'");
        assertThatThrownBy(() -> Values.read(Map.of("ratio", "2", "25", ""), ALL))
                .hasMessageContaining("decimals of the value before");
    }

    @Test
    void aBlankValueTakesTheDefaultOrIsMissing() {
        Values values = Values.read(Map.of("min-teeth", "\u00A0", "ratio", ""), ALL);
        assertThat(values.has(MIN_TEETH)).isFalse();
        assertThat(values.get(MIN_TEETH)).isEqualTo(17);
        assertThatThrownBy(() -> values.get(RATIO)).hasMessage("ratio: missing; give a number from 0.1 to 10");
    }

    @Test
    void onlyGivenValuesOverride() {
        Values file = Values.NONE.with(MIN_TEETH, 20).with(RATIO, BigFraction.ONE);
        Values both = file.overriddenBy(Values.NONE.with(RATIO, BigFraction.ONE_THIRD));
        assertThat(both.write(ALL)).containsExactly(Map.entry("min-teeth", 20), Map.entry("ratio", "1/3"));
        assertThat(both.without(MIN_TEETH).get(MIN_TEETH)).isEqualTo(17);
    }

    @Test
    void aValueSetByAProgramIsHeldToItsLimits() {
        assertThatThrownBy(() -> Values.NONE.with(MIN_TEETH, 0)).isInstanceOf(BadInputException.class);
    }
}
