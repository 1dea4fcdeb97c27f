package gearbox.drawing.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.drawing.Text;
import gearbox.drawing.sweep.SweepMap.Square;
import gearbox.speedbox.sweep.Case;
import gearbox.speedbox.sweep.Survey;
import gearbox.speedbox.sweep.Verdict;
import gearbox.speedbox.sweep.Verdict.Winner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepMapTest {
    @Test
    void eachRowFallsOnTheSquareOfItsSettings() {
        List<Case> cases = List.of(asked(9, 100, 900), asked(9, 50, 1200), asked(6, 50, 900), asked(6, 0, 900));
        List<Verdict> verdicts =
                List.of(won("3(1)3(3)", 4.256), without("infeasible"), without("unknown"), without("bad-input"));
        SweepMap map = map(cases, verdicts::get);

        assertThat(List.of(map.across, map.up, map.panels))
                .map(scale -> scale.title() + scale.labels())
                .containsExactly("min, rpm[50, 100]", "max, rpm[900, 1200]", "speeds[6, 9]");
        assertThat(map.tiles).containsOnlyKeys(new Square(1, 1, 0), new Square(1, 0, 1), new Square(0, 0, 0));
        assertThat(map.tiles.get(new Square(1, 0, 1)).isImpossible()).isTrue();
        assertThat(map.tiles.get(new Square(0, 0, 0)).isImpossible()).isFalse();
        assertThat(map.draw().leaves().stream().filter(Text.class::isInstance).map(text -> ((Text) text).content()))
                .contains("A", "3(1)3(3)", "4.26", "?", "no design exists", "Rows with bad input, not shown: 1.");
    }

    @Test
    void manyValuesShareBandsThatShowTheirLightest() {
        List<Case> cases = IntStream.rangeClosed(10, 1000)
                .mapToObj(min -> asked(9, min, 5000))
                .toList();
        SweepMap map = map(cases, index -> won("3(1)3(3)", 2000 - index));
        assertThat(map.tiles).hasSize(20);
        assertThat(map.across.labels().get(10)).isEqualTo("≥100");
        assertThat(map.tiles.get(new Square(0, 19, 0)).lightest()).contains(new Winner("3(1)3(3)", 1010));
    }

    private static SweepMap map(List<Case> cases, IntFunction<Verdict> verdicts) {
        SweepMap map = new SweepMap(Survey.of(cases.stream(), List.of()));
        for (int i = 0; i < cases.size(); i++) map.add(cases.get(i), verdicts.apply(i));
        return map;
    }

    private static Case asked(int speeds, int min, int max) {
        return new Case(1, "", Map.of("speeds", speeds, "min", min, "max", max), List.of(), Optional.empty());
    }

    private static Verdict won(String formula, double massKg) {
        return new Verdict("optimal", Optional.of(new Winner(formula, massKg)));
    }

    private static Verdict without(String status) {
        return new Verdict(status, Optional.empty());
    }
}
