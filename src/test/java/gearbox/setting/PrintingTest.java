package gearbox.setting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PrintingTest {
    @Test
    void numbersRoundAsTheyReadAndHaveNoNegativeZero() {
        assertThat(Decimals.fixed(2.675, 2)).isEqualTo("2.68");
        assertThat(Decimals.signed(-0.001, 2)).isEqualTo("0.00");
        assertThat(Decimals.signed(0.005, 2)).isEqualTo("+0.01");
        assertThat(Decimals.upTo(1200, 3)).isEqualTo("1200");
        assertThat(Decimals.significant(0.00012345, 3)).isEqualTo("0.000123");
        assertThat(Decimals.significant(12345.6, 3)).isEqualTo("12346");
    }

    @Test
    void aFractionIsWrittenWithoutLoss() {
        assertThat(Decimals.plain(new BigFraction(75, 2))).isEqualTo(new BigDecimal("37.5"));
        assertThat(Decimals.plain(new BigFraction(1800))).isEqualTo(new BigDecimal("1800"));
        assertThat(Decimals.plain(new BigFraction(-1, 3))).isEqualTo("-1/3");
        assertThat(Decimals.exact(0.1)).isEqualTo(new BigFraction(1, 10));
    }

    @Test
    void aQuoteIsShortPlainAndWhole() {
        assertThat(Words.quote("a\nb\033[2J")).isEqualTo("'a b [2J'");
        assertThat(Words.quote("x".repeat(59) + "😀😀")).isEqualTo("'" + "x".repeat(59) + "...'");
        assertThat(Words.quote(Map.of("a", List.of(1, 2)))).isEqualTo("'{a: [1, 2]}'");
        assertThat(Words.quote(Collections.nCopies(1_000_000, Collections.nCopies(1_000_000, "x"))))
                .hasSize(65);
    }

    @Test
    void onlyACloseWordCountsAsMisspelt() {
        List<String> known = List.of("tolerance", "name", "min");
        assertThat(Words.misspelt("Tolerence", known)).contains("tolerance");
        assertThat(Words.misspelt("note", known)).isEmpty();
    }
}
