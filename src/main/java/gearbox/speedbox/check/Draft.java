package gearbox.speedbox.check;

import gearbox.setting.BadInputException;
import gearbox.speedbox.Formula;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.InputSpeed;
import gearbox.speedbox.Scheme;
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
        if (stages.isEmpty() || stages.size() > Scheme.MOST_STAGES) {
            throw new BadInputException(
                    "stages", "got " + stages.size() + ", expected from 1 to " + Scheme.MOST_STAGES);
        }
        for (List<GearPair> pairs : stages) {
            if (pairs.isEmpty() || pairs.size() > Scheme.MOST_PAIRS) {
                throw new BadInputException(
                        "stages", "got a stage of " + pairs.size() + " pairs, expected from 1 to " + Scheme.MOST_PAIRS);
            }
        }
        stages = stages.stream().map(List::copyOf).toList();
    }

    public static Draft of(List<List<GearPair>> stages) {
        return new Draft(stages, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Draft of(List<List<GearPair>> stages, Formula formula, InputSpeed input) {
        return new Draft(stages, Optional.empty(), Optional.of(formula), Optional.of(input));
    }
}
