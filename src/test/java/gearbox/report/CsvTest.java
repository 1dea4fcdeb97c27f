package gearbox.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-5", "@SUM(A1)", "\t=1", " =1"})
    void textThatLooksLikeAFormulaStaysText(String text) {
        assertThat(Csv.line(List.of(text))).isEqualTo("'" + text + "\n");
    }

    @Test
    void numbersStayNumbers() {
        assertThat(Csv.line(Arrays.asList("a,\"b\"", -3, -1e-7, 1200.0, null)))
                .isEqualTo("\"a,\"\"b\"\"\",-3,-0.0000001,1200,\n");
        assertThat(Csv.of(new Table()
                        .text("name")
                        .numbers("error")
                        .row("-1", "-1.50")
                        .row("b", "-A1")))
                .isEqualTo("name,error\n'-1,-1.50\nb,'-A1\n");
    }
}
