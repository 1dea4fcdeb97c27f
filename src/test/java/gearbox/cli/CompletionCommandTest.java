package gearbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class CompletionCommandTest {
    private static final String SCRIPT = Run.of("completion").out();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gearbox fam                     | family
            gearbox design --no-str         | --no-straddle
            gearbox design --objective de   | deviation
            gearbox teeth pl                | planetary
            gearbox teeth planetary --plane | --planets
            """)
    void bashCompletes(String typed, String word) throws IOException {
        String tab = """
                COMP_LINE='%s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_gearbox; printf '%%s\\n' "${COMPREPLY[@]}"
                """.formatted(typed);
        Process bash = new ProcessBuilder("bash")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream in = bash.getOutputStream()) {
            in.write((SCRIPT + "\n" + tab).getBytes(StandardCharsets.UTF_8));
        }

        assertThat(bash.inputReader(StandardCharsets.UTF_8).lines().map(String::strip))
                .contains(word)
                .allMatch(offer -> offer.startsWith(typed.substring(typed.lastIndexOf(' ') + 1)));
    }
}
