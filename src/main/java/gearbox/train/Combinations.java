package gearbox.train;

import gearbox.setting.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Finds every set of clutches that drives the output and has no clutch to spare.
 *
 * <p>Sets grow one clutch at a time, smallest first. One that locks the box, repeats itself or already fixes the output
 * is not grown, since no larger set that holds it can be wanted.
 */
final class Combinations {
    private static final int MOST_TRIALS = 100_000;

    private final List<Clutch> clutches;
    private final Map<String, Linear<String>> motions;
    private final String output;
    private final List<List<Clutch>> driving = new ArrayList<>();
    private int trials;

    /** Clutches that leave the output free, and the place of the first that may still be added. */
    private record Partial(List<Clutch> engaged, LinearSystem<String> speeds, int next) {}

    private Combinations(List<Clutch> clutches, Kinematics open, String output) {
        this.clutches =
                clutches.stream().sorted(Comparator.comparing(Clutch::name)).toList();
        this.motions = open.motions();
        this.output = output;
    }

    /** The driving sets, each sorted by name. The kinematics have the given speeds, and no clutch engaged. */
    static List<List<Clutch>> driving(List<Clutch> clutches, Kinematics open, String output) {
        Combinations search = new Combinations(clutches, open, output);
        List<Partial> level = new ArrayList<>();
        search.sort(new Partial(List.of(), new LinearSystem<>(), 0), level);
        while (!level.isEmpty()) level = search.grow(level);
        return search.driving;
    }

    private List<Partial> grow(List<Partial> level) {
        List<Partial> larger = new ArrayList<>();
        for (Partial partial : level) {
            for (int i = partial.next(); i < clutches.size(); i++) {
                if (++trials > MOST_TRIALS || driving.size() > Train.MOST_PARTS) {
                    throw new BadInputException(
                            "states", "missing, and " + clutches.size() + " clutches combine in too many ways to list");
                }
                Clutch clutch = clutches.get(i);
                LinearSystem<String> speeds = partial.speeds().copy();
                Linear<String> slip = motion(clutch.first()).plus(BigFraction.MINUS_ONE, motion(clutch.second()));
                if (speeds.add(slip) != LinearSystem.Verdict.NEW) continue;
                List<Clutch> engaged = new ArrayList<>(partial.engaged());
                engaged.add(clutch);
                sort(new Partial(engaged, speeds, i + 1), larger);
            }
        }
        return larger;
    }

    private void sort(Partial set, List<Partial> stillFree) {
        Linear<String> outputRpm = set.speeds().reduce(motion(output));
        if (!outputRpm.isConstant()) {
            stillFree.add(set);
        } else if (!Exact.isZero(outputRpm.constant()) && driving.stream().noneMatch(set.engaged()::containsAll)) {
            driving.add(set.engaged());
        }
    }

    private Linear<String> motion(String shaft) {
        return Objects.requireNonNull(motions.get(shaft));
    }
}
