package gearbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import gearbox.input.train.TrainFiles;
import gearbox.report.train.TrainYaml;
import gearbox.train.Train;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrainCommandTest {
    private static final Schema FILE = schema("train");
    private static final Schema RESULT = schema("train-result");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("problems/trains"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleSolvesWithoutWarningAndFitsTheSchemas(Path example, @TempDir Path out) throws IOException {
        Run run = Run.of("train", example.toString(), "--steps", "--out", out.toString());
        String result = Files.readString(out.resolve("train.json"));
        Train train = TrainFiles.parse(Files.readString(example), "example");

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith(train.name().orElseThrow()).contains("Relative-speed equations");
        assertThat(FILE.validate(Files.readString(example), InputFormat.YAML)).isEmpty();
        assertThat(FILE.validate(TrainYaml.of(train), InputFormat.YAML)).isEmpty();
        assertThat(TrainFiles.parse(TrainYaml.of(train), "written")).isEqualTo(train);
        assertThat(RESULT.validate(result, InputFormat.JSON)).isEmpty();
        assertThat(new ObjectMapper().readTree(result).findValues("reduction")).anyMatch(JsonNode::isNumber);
        assertThat(out.resolve("report.html")).content().contains(Files.readString(out.resolve("schematic.svg")));
        assertThat(Files.exists(out.resolve("lever-diagram.svg")))
                .isEqualTo(!train.mechanism().mounting().carriers().isEmpty());
    }

    @Test
    void aBevelPlanetIsGivenItsSpeedInItsBearing() {
        // (190 - 200) × 40/12
        Run run = Run.withInput("""
                gears: {L: 40, R: 40, P: 12}
                carriers: {P: cage}
                meshes: [{gears: [L, P], type: bevel, sense: same}, {gears: [P, R], type: bevel, sense: opposite}]
                speeds: {cage: 200, L: 190}""", "train", "-");

        assertThat(run.out()).containsOnlyOnce("In its bearing").contains("P turns at -33.3333 rpm");
    }

    @Test
    void aRoundedSpeedIsNotCalledExact() {
        // 100 rad/s = 3000/π rpm
        Run run = Run.withInput("{gears: {A: 20, B: 40}, meshes: [[A, B]], speeds: {A: 100 rad/s}}", "train", "-");

        assertThat(run.out()).containsPattern("A +954.93 +anticlockwise");
    }

    @Test
    void theSchemasRefuseWrongDocuments() {
        String result =
                Run.line("train problems/trains/idler.yaml --format json").out();

        assertThat(FILE.validate("gears: {A: {teth: 20}}", InputFormat.YAML)).isNotEmpty();
        assertThat(RESULT.validate(result.replace("speedsRpm", "speeds"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void printsTheFieldsThatScriptsRelyOn() {
        JsonNode result =
                Run.line("train problems/trains/wolfrom.yaml --format json").json();

        assertThat(result.at("/teeth/D").asInt()).isEqualTo(50);
        assertThat(result.at("/speedsRpm/machine").asDouble()).isEqualTo(37.5);
        assertThat(result.at("/exactRpm/machine").asText()).isEqualTo("75/2");
        assertThat(result.at("/torquesNm/machine").asDouble()).isEqualTo(-8000.0 / 3);
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void showsTheTableOfMotions() {
        String working =
                Run.line("train problems/trains/planetary.yaml --steps").out().replaceAll(" +", " ");

        assertThat(working)
                .contains(
                        "4 (18 + z(P)) = 4 (72 - z(P)), so z(P) = 27",
                        "S-P: (n(planet) - n(arm)) / (n(sun) - n(arm)) = -18/27",
                        "1. arm held, sun turns +1 0 +1 -2/3 -1/4",
                        "2. arm held, sun turns +x 0 +x -2/3 x -1/4 x",
                        "3. Add +y to all +y +y +y +y",
                        "4. Total y y + x y - 2/3 x y - 1/4 x",
                        "x = 400 and y = 100");
    }

    @Test
    void warnsOnStandardErrorAndStillSolves() {
        Run run = Run.withInput("""
                gears: {S: 30, P: 23, R: {teeth: 78, internal: true, shaft: frame}}
                carriers: {P: arm}
                meshes: [[S, P], [P, R]]
                speeds: {arm: 1000}
                format: json""", "train", "-");

        assertThat(run.err()).contains("do not close", "26.5 modules", "27.5 modules");
        assertThat(run.json().at("/speedsRpm/S").asInt()).isEqualTo(3600);
    }

    @Test
    void aMistakeIsOneLineAndWritesNothing(@TempDir Path out) {
        Run run = Run.withInput("gears: {A: 20, B: 30}\nmeshes: [[A, B]]", "train", "-", "--out", out.toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("1 more known speed", "A and B are free");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void namesStayTextInTheReport(@TempDir Path out) {
        String file = "{name: <b>x, gears: {<i>: 20, B&: 30}, meshes: [[<i>, B&]], speeds: {<i>: 1}}";

        Run.withInput(file, "train", "-", "--out", out.toString());

        assertThat(out.resolve("report.html")).content().contains("&lt;i&gt;").doesNotContain("<i>", "<b>");
    }

    private static Schema schema(String name) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(TrainCommandTest.class.getResourceAsStream("/gearbox/schema/" + name + ".schema.json"));
    }
}
