package gearbox.family;

import gearbox.speedbox.Design;
import java.util.List;
import java.util.function.Supplier;

/**
 * One design that a machine may take, reduced to what the choice depends on: the planning value. A machine has
 * thousands, so the design itself is worked out only for the one that is chosen.
 */
final class Option {
    /** Its distinct gears. */
    final List<GearType> gears;

    final double massKg;
    final Supplier<Design> design;

    Option(List<GearType> gears, double massKg, Supplier<Design> design) {
        this.gears = gears;
        this.massKg = massKg;
        this.design = design;
    }
}
