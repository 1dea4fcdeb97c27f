package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A sized and checked gearbox. Only the checker makes one. Without a power, its sizes are relative: for 1 kW, unrounded.
 *
 * @param inputRpm the speed of the first shaft
 * @param pulleys the pulleys, if a belt drives the first shaft
 * @param stages the stages, from the input to the spindle
 * @param shafts the shafts, from the first to the spindle
 * @param speeds the speed of every route, slowest target first; a formula that overlaps has several for a target
 * @param spanMm the distance between the bearings
 * @param violations every breach of a rule; empty when the design is valid
 */
public record Design(
        double inputRpm,
        Optional<Pulleys> pulleys,
        List<Stage> stages,
        List<Shaft> shafts,
        List<Speed> speeds,
        double spanMm,
        List<Violation> violations) {

    @Internal
    public Design {
        stages = List.copyOf(stages);
        shafts = List.copyOf(shafts);
        speeds = List.copyOf(speeds);
        violations = List.copyOf(violations);
    }

    /** The structural formula, such as "3(1)2(3)2(6)". */
    public String formula() {
        return structure().toString();
    }

    /** The mass of the gears, as solid discs. */
    public double massKg() {
        double mass = 0;
        for (Gear gear : gears()) mass += gear.massKg();
        return mass;
    }

    /** The centre distances of the stages, added up. */
    public double centreMm() {
        return stages.stream().mapToDouble(Stage::centreMm).sum();
    }

    /** The tooth sums of the stages, added up. */
    public int toothSum() {
        return stages.stream().mapToInt(Stage::toothSum).sum();
    }

    /** The worst deviation of any speed, without its sign. */
    public double deviationPct() {
        double worst = 0;
        for (Speed speed : speeds) worst = Math.max(worst, Math.abs(speed.deviationPct()));
        return worst;
    }

    /** Whether the design meets every rule. */
    public boolean isValid() {
        return violations.isEmpty();
    }

    @Internal
    public Formula structure() {
        return new Formula(stages.stream()
                .map(stage -> new Term(stage.pairs().size(), stage.characteristic()))
                .toList());
    }

    /** Every gear: stage by stage, pair by pair, the driver first. */
    @Internal
    public List<Gear> gears() {
        List<Gear> gears = new ArrayList<>();
        for (Stage stage : stages) {
            for (int pair = 0; pair < stage.pairs().size(); pair++) {
                gears.add(stage.driver(pair));
                gears.add(stage.driven(pair));
            }
        }
        return gears;
    }

    @Internal
    public int gearCount() {
        return gears().size();
    }

    @Internal
    public OuterSize outerSize() {
        return OuterSize.around(stages, spanMm);
    }
}
