package gearbox.speedbox.check;

import gearbox.speedbox.Formula;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.InputSpeed;
import java.util.List;
import java.util.Optional;

/**
 * A gearbox as it is handed to the checker. What is left out, the checker works out.
 *
 * @param stages the pairs of each stage, in any order
 * @param modulesMm the module of each of those pairs; else the method's
 * @param formula the formula that the teeth are meant to follow; else the one that fits them best
 * @param input the speed of the first shaft; else the one of the drive that gives the least deviation
 */
public record Draft(
        List<List<GearPair>> stages,
        Optional<List<List<Double>>> modulesMm,
        Optional<Formula> formula,
        Optional<InputSpeed> input) {

    public Draft {
        stages = stages.stream().map(List::copyOf).toList();
    }

    public static Draft of(List<List<GearPair>> stages) {
        return new Draft(stages, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Draft of(List<List<GearPair>> stages, Formula formula, InputSpeed input) {
        return new Draft(stages, Optional.empty(), Optional.of(formula), Optional.of(input));
    }
}
