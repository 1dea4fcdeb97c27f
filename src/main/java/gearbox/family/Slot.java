package gearbox.family;

import java.util.List;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A machine's place in the family, filled by one of its options: the planning entity. */
@PlanningEntity
final class Slot {
    static final String VARIABLE = "chosen";

    private int quantity;
    private double massLimitKg;

    @ValueRangeProvider
    private List<Option> options;

    @PlanningVariable
    private Option chosen;

    /** For OptaPlanner, which fills the fields when it clones. */
    @SuppressWarnings({"NullAway.Init", "UnusedMethod"})
    private Slot() {}

    /** A slot with the first option chosen. The options come lightest first. */
    Slot(int quantity, double massLimitKg, List<Option> options) {
        this.quantity = quantity;
        this.massLimitKg = massLimitKg;
        this.options = List.copyOf(options);
        this.chosen = options.get(0);
    }

    List<Option> options() {
        return options;
    }

    Option chosen() {
        return chosen;
    }

    void choose(Option option) {
        chosen = option;
    }

    double massLimitKg() {
        return massLimitKg;
    }

    /** The mass of the chosen gears, in all the machines that are built. */
    double weightedMassKg() {
        return quantity * chosen.massKg;
    }

    /** The most that {@link #weightedMassKg} can be within the allowance. */
    double mostWeightedMassKg() {
        return quantity * massLimitKg;
    }
}
