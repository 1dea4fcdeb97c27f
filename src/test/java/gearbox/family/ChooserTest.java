package gearbox.family;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.search.Deadline;
import gearbox.speedbox.family.Budget;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.config.solver.EnvironmentMode;

class ChooserTest {
    private static final Duration AMPLE = Duration.ofHours(1);

    @Test
    void equalsPlainLoopsOnRandomFamilies() {
        for (int seed = 0; seed < 30; seed++) {
            List<Slot> slots = Lineups.random(1 + seed % 4, new Random(seed));
            Lineups.Cost least = Lineups.least(slots, 0);

            assertThat(Lineups.cost(chooser(1500, AMPLE).choose(slots).slots()))
                    .as("seed %d", seed)
                    .isEqualTo(least);
        }
    }

    /** OptaPlanner then scores every move and its undoing afresh, and throws if the running score differs. */
    @Test
    void passesFullAssertionMode() {
        List<Slot> slots = Lineups.random(5, new Random(1));
        Chooser chooser = chooser(200, AMPLE);

        Lineup lineup = chooser.choose(slots, EnvironmentMode.FULL_ASSERT);

        assertThat(chooser.steps()).isEqualTo(200);
        assertThat(lineup.newGears()).isEqualTo(Lineups.cost(lineup.slots()).newGears());
    }

    @Test
    void stopsAtTheDeadlineWithEveryMachineFilled() {
        List<Slot> slots = Lineups.random(5, new Random(1));
        Chooser chooser = chooser(1_000_000_000, Duration.ZERO);

        assertThat(Lineups.cost(chooser.choose(slots).slots())).isLessThanOrEqualTo(Lineups.cost(slots));
        assertThat(chooser.steps()).isEqualTo(1);
    }

    @Test
    void theIndexFindsWhatAPlainScanFinds() {
        Random random = new Random(7);
        Register register = new Register(Set.of());
        List<Option> options = IntStream.range(0, 300)
                .mapToObj(mass ->
                        Lineups.option(register, mass, random.ints(8, 20, 220).toArray()))
                .toList();
        OptionIndex index = new OptionIndex(options);

        for (int start = 0; start < options.size(); start++) {
            Set<Integer> pool = Set.copyOf(random.ints(start, 20, 220).boxed().toList());
            Predicate<GearType> inPool = type -> pool.contains(type.gear.teeth());
            Option first = IntStream.range(start, start + options.size())
                    .mapToObj(at -> options.get(at % options.size()))
                    .min(Comparator.comparingLong(option ->
                            option.gears.stream().filter(inPool.negate()).count()))
                    .orElseThrow();

            assertThat(index.bestFit(inPool, start)).isSameAs(first);
        }
    }

    private static Chooser chooser(int steps, Duration limit) {
        return new Chooser(new Budget(steps, 0, limit), Deadline.after(limit), Planner.Watcher.NOBODY);
    }
}
