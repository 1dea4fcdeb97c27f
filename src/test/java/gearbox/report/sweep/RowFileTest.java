package gearbox.report.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gearbox.setting.BadInputException;
import gearbox.speedbox.sweep.Answer;
import gearbox.speedbox.sweep.Case;
import gearbox.speedbox.sweep.Survey;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowFileTest {
    /** The second name has a line in it that could pass for the start of the third row. */
    private static final List<Case> CASES = List.of(named(1, "旋盤"), named(2, "a \"b\"\n3,c"), named(3, "=d"));

    private static final Survey SURVEY = Survey.of(CASES.stream(), List.of());

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aCutAtAnyByteKeepsExactlyTheWholeRowsBeforeIt(RowFormat format) throws IOException {
        RowText text = format.of(SURVEY);
        List<Integer> ends = new ArrayList<>(List.of(0));
        StringBuilder written = new StringBuilder(text.header());
        ends.add(written.toString().getBytes(UTF_8).length);
        for (Case each : CASES) {
            ends.add(written.append(row(text, each)).toString().getBytes(UTF_8).length);
        }
        byte[] whole = written.append(text.footer()).toString().getBytes(UTF_8);

        for (int length = 0; length <= whole.length; length++) {
            KeptRows kept = new KeptRows(new ByteArrayInputStream(whole, 0, length), text, SURVEY, "f");
            int rows = 0;
            while (rows < CASES.size() && kept.next().isPresent()) rows++;
            if (rows == CASES.size()) kept.requireEnd();
            int cut = length;
            assertThat(kept.bytes())
                    .isEqualTo((long) ends.stream().filter(end -> end <= cut).reduce(0, Math::max));
            assertThat(rows)
                    .isEqualTo(ends.stream().skip(2).filter(end -> end <= cut).count());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutFileIsFinishedEvenIfItEndsInZeros(RowFormat format) throws IOException {
        Path file = finish(folder.resolve("new/rows"), format);
        byte[] whole = Files.readAllBytes(file);
        for (int cut : List.of(0, 5, whole.length / 2, whole.length - 1, whole.length)) {
            for (int zeros : List.of(0, 4096)) {
                Files.write(file, Arrays.copyOf(Arrays.copyOf(whole, cut), cut + zeros));
                assertThat(finish(file, format)).hasBinaryContent(whole);
            }
        }
    }

    @Test
    void aFileThatIsNotThisSweepsIsRefusedAndLeftAlone() throws IOException {
        Path file = finish(folder.resolve("rows"), RowFormat.JSONL);
        String whole = Files.readString(file);
        List<UnaryOperator<String>> edits = List.of(
                text -> "my notes",
                text -> text.replace(SURVEY.fingerprint(), "abcdefghij"),
                text -> text.substring(text.indexOf('\n') + 1),
                text -> text.replace("\"name\"", "name"),
                text -> text + text);
        for (UnaryOperator<String> edit : edits) {
            Files.writeString(file, edit.apply(whole));
            assertThatThrownBy(() -> finish(file, RowFormat.JSONL))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("resume: ");
            assertThat(Files.readString(file)).isEqualTo(edit.apply(whole));
        }
    }

    @Test
    void twoRunsCannotShareAFile() {
        String name = folder.resolve("rows").toString();
        RowText text = RowFormat.CSV.of(SURVEY);
        try (RowFile first = RowFile.open(name, text)) {
            first.startWriting();
            assertThatThrownBy(() -> RowFile.open(name, text)).hasMessageContaining("another run is writing");
        }
        assertThat(Path.of(name)).hasContent(text.header());
    }

    private static Path finish(Path path, RowFormat format) {
        RowText text = format.of(SURVEY);
        List<Case> left = new ArrayList<>(CASES);
        try (RowFile file = RowFile.open(path.toString(), text)) {
            file.keep(SURVEY, CASES.stream(), (asked, verdict) -> left.remove(asked));
            file.startWriting();
            left.forEach(each -> file.append(row(text, each)));
            file.append(text.footer());
        }
        return path;
    }

    private static String row(RowText text, Case asked) {
        return text.row(new Answer(asked, Answer.BAD_INPUT, Optional.empty(), "speeds: missing"));
    }

    private static Case named(int number, String name) {
        return new Case(number, name, Map.of(), List.of(), Optional.empty());
    }
}
