package gearbox.cli;

import static gearbox.cli.ReferenceCases.column;
import static gearbox.cli.ReferenceCases.named;
import static gearbox.cli.ReferenceCases.numbers;
import static gearbox.cli.ReferenceCases.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tolerances are half of the last digit that the reference prints, or the 1e-5 that it asks for. */
class ReferenceTest {

    @ParameterizedTest
    @MethodSource("gearbox.cli.ReferenceCases#gearboxes")
    void designGivesTheTargetsStatusAndBestValue(JsonNode expected) {
        Run run = run("design", expected.get("spec"), "--top", expected.has("top10MassKg") ? "10" : "1");
        JsonNode result = run.json();

        Schemas.assertMeets("result", run.out(), InputFormat.JSON);
        Schemas.assertMeets("problem", result.get("spec").toString(), InputFormat.JSON);
        assertClose(numbers(result.at("/series/targetsRpm")), numbers(expected.get("targetsRpm")), 5e-5);
        assertThat(result.at("/series/tolerancePct").asDouble())
                .isCloseTo(expected.get("tolerancePct").asDouble(), within(5e-5));
        assertThat(result.get("status")).isEqualTo(expected.get("status"));
        if (expected.has("best")) {
            assertFigures(
                    result.at("/designs/0"),
                    expected.get("best"),
                    List.of(expected.get("best").fieldNames().next()),
                    1e-5);
            assertThat(run.status()).isZero();
            assertThat(run("check", result).json().get("designs")).isEqualTo(result.get("designs"));
        } else {
            assertThat(run.status()).isEqualTo(1);
            assertRemediesWork(result);
        }
        if (expected.has("top10MassKg")) {
            assertClose(column(result.get("designs"), "massKg"), numbers(expected.get("top10MassKg")), 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("gearbox.cli.ReferenceCases#handDesigns")
    void checkFindsWhatIsInPublishedDesigns(JsonNode each) {
        JsonNode expected = each.get("expect");
        Run run = run("check", each.get("file"));
        JsonNode design = run.json().at("/designs/0");

        Schemas.assertMeets("result", run.out(), InputFormat.JSON);
        assertThat(design.get("violations").findValuesAsText("rule").stream()
                        .distinct()
                        .sorted())
                .containsExactlyElementsOf(expected.get("violations")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        assertThat(run.status()).isEqualTo(expected.get("violations").isEmpty() ? 0 : 1);
        assertSizes(design, expected);
        assertFigures(design, expected, List.of("toothSum", "deviationPct", "spanMm", "centreMm", "massKg"), 5e-5);
    }

    @ParameterizedTest
    @MethodSource("bestDesigns")
    void checkSizesEachBestDesignAsTheReferenceDoes(JsonNode each) {
        JsonNode expected = each.get("oneBestDesign");
        ObjectNode file = each.get("spec").deepCopy();
        file.remove("motor");
        file.set("input", expected.get("inputRpm"));
        file.set("stages", expected.get("stages"));
        JsonNode design = run("check", file).json().at("/designs/0");

        assertThat(design.get("violations")).isEmpty();
        assertThat(design.get("formula")).isEqualTo(expected.get("formula"));
        assertSizes(design, expected);
        assertFigures(design, expected, List.of("toothSum", "deviationPct", "centreMm", "massKg"), 1e-5);
    }

    @Test
    void theFrontHoldsTheBestDesignOfEachTolerance() {
        JsonNode front = run("design", named("turret-lathe-9").get("spec"), "--front")
                .json()
                .get("designs");

        assertThat(column(front, "massKg")).isSorted().doesNotHaveDuplicates();
        assertThat(column(front, "deviationPct").stream()
                        .map(deviation -> -deviation)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        for (String name : List.of("turret-lathe-9", "turret-lathe-9-within-2", "turret-lathe-9-within-1.5")) {
            JsonNode lightest = front.valueStream()
                    .filter(design -> design.get("deviationPct").asDouble()
                            <= named(name).get("tolerancePct").asDouble())
                    .findFirst()
                    .orElseThrow();
            assertFigures(lightest, named(name).get("best"), List.of("massKg"), 1e-5);
        }
        assertFigures(
                front.get(front.size() - 1),
                named("turret-lathe-9-accurate").get("oneBestDesign"),
                List.of("deviationPct", "massKg"),
                1e-5);
    }

    static Stream<Named<JsonNode>> bestDesigns() {
        return ReferenceCases.gearboxes().filter(each -> each.getPayload().has("oneBestDesign"));
    }

    private static void assertRemediesWork(JsonNode result) {
        assertThat(result.at("/conflict/remedies")).isNotEmpty();
        for (JsonNode remedy : result.at("/conflict/remedies")) {
            assertThat(run("design", remedy.get("spec")).json().get("status").asText())
                    .isEqualTo("optimal");
        }
    }

    private static void assertSizes(JsonNode design, JsonNode expected) {
        assertClose(column(design.get("stages"), "moduleMm"), numbers(expected.get("modulesMm")), 5e-5);
        assertClose(column(design.get("shafts"), "diameterMm"), numbers(expected.get("shaftDiametersMm")), 5e-4);
    }

    private static void assertFigures(JsonNode design, JsonNode expected, List<String> fields, double tolerance) {
        for (String field : fields) {
            assertThat(design.get(field).asDouble())
                    .as(field)
                    .isCloseTo(expected.get(field).asDouble(), within(tolerance));
        }
    }

    private static void assertClose(List<Double> actual, List<Double> expected, double tolerance) {
        assertThat(actual.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        expected.stream().mapToDouble(Double::doubleValue).toArray(), within(tolerance));
    }
}
