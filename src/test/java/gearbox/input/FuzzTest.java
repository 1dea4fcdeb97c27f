package gearbox.input;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.setting.BadInputException;
import gearbox.setting.Setting;
import gearbox.setting.Values;
import gearbox.speedbox.ProblemSettings;
import gearbox.speedbox.check.DraftSettings;
import gearbox.sweep.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is typed is read or refused, never a crash; and what is read can be written and read again. */
class FuzzTest {
    private static final List<Setting<?>> ONE_OF_EACH_TYPE = List.of(
            ProblemSettings.SPEEDS,
            ProblemSettings.MOTOR,
            ProblemSettings.POWER,
            ProblemSettings.TOLERANCE,
            ProblemSettings.MIN_RATIO,
            ProblemSettings.PULLEYS,
            ProblemSettings.MATERIAL,
            ProblemSettings.STRADDLE);

    @Test
    void values() {
        List<String> samples = List.of(
                "12",
                "1440 rpm",
                "2,25 kW",
                "3 hp",
                "±2 %",
                "1/4",
                "1 1/2",
                "1,440.5",
                "1.5e2",
                "25 rad/s",
                "[100, 250]",
                "4; 8 in",
                "c 45",
                "off");
        fuzz(
                samples,
                1500,
                text -> ONE_OF_EACH_TYPE.stream()
                                .filter(setting -> roundTrips(setting, text))
                                .count()
                        > 0);
    }

    @Test
    void pulleysOfManyDigitsReadBackExactly() {
        assertThat(roundTrips(ProblemSettings.PULLEYS, "1 2 1/21")).isTrue();
    }

    @Test
    void formulas() {
        List<String> samples = List.of("3(1)2(3)2(6)", "3 (1) . 2 (3) . 2 (6)", "1(0)4(1)", "2×3×3", "2 x 3");
        fuzz(
                samples,
                10_000,
                text -> roundTrips(ProblemSettings.FORMULA, text) || roundTrips(ProblemSettings.ARRANGEMENT, text));
    }

    @Test
    void toothCounts() {
        List<String> samples = List.of("26/42 30/38 34/34; 17/33 25/25", "20/48");
        fuzz(
                samples,
                2000,
                text -> attempt(() -> DraftSettings.STAGES.read(text)).isPresent());
    }

    @Test
    void ranges() {
        List<String> samples = List.of("1..9:R10", "2..5:1/2 hp", "1,2,4..6", "0,5; 2..8:R20/3");
        fuzz(
                samples,
                500,
                text -> attempt(() -> Grid.of(Values.read(Map.of("power", text), Grid.FLAGS), warning -> {}))
                        .isPresent());
    }

    @Test
    void documents() {
        List<String> samples = List.of(
                "name: \"a\\u00e9\\x41\"\nbase: &b {min: 1, max: [2, ~]}\nrows:\n  - <<: *b\n    note: |\n      text\n",
                "{\"name\": \"a\\u00e9\", \"stages\": [[20, 4.8e1], null, true]}");
        fuzz(samples, 3000, text -> attempt(() -> Documents.parse(text, "f")).isPresent());
    }

    @Test
    void tables() {
        List<String> samples =
                List.of("Title\nname,Min (rpm),power\n,rpm,hp\n\"a,b\",50,3\n", "min;max;x\n1,5;\"9\";\n");
        fuzz(samples, 500, text -> attempt(() -> rowCount(text)).isPresent());
    }

    private static long rowCount(String text) {
        try (Stream<SettingsTable.Row> rows = SettingsTable.read(Source.ofText(text, "f"), ProblemSettings.ALL)
                .rows()) {
            return rows.count();
        }
    }

    /** Fails too if nearly everything is read, or nearly nothing, for then the samples test little. */
    private static void fuzz(List<String> samples, int count, Predicate<String> isRead) {
        double share = Mutations.of(samples, count)
                .mapToInt(text -> {
                    try {
                        return isRead.test(text) ? 1 : 0;
                    } catch (RuntimeException | AssertionError e) {
                        throw new AssertionError("on reading <" + text + ">: " + e, e);
                    }
                })
                .average()
                .orElseThrow();
        assertThat(share).isBetween(0.01, 0.99);
    }

    private static <T> boolean roundTrips(Setting<T> setting, String text) {
        Optional<T> value = attempt(() -> setting.read(text));
        value.ifPresent(read -> assertThat(setting.read(setting.write(read))).isEqualTo(read));
        return value.isPresent();
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
