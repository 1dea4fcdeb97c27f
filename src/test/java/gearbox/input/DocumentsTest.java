package gearbox.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentsTest {
    @Test
    void yamlScalarsStayAsTyped() {
        assertThat(Documents.parse("N: [Y, on, 1]\n1: {min: 1.440, max: ~}", "f"))
                .isEqualTo(Map.of("N", List.of("Y", "on", "1"), "1", Map.of("min", "1.440", "max", "")));
    }

    @Test
    void jsonNumbersKeepTheirScale() {
        assertThat(Documents.parse("{\"a\": [1.440, true, null]}", "f"))
                .isEqualTo(Map.of("a", List.of(new BigDecimal("1.440"), true, "")));
    }
}
