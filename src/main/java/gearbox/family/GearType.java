package gearbox.family;

import gearbox.speedbox.Gear;

/** A distinct gear as the planner sees it. Each is made once, by a {@link Register}, so identity is equality. */
final class GearType {
    /** Counts from 0 within its register. */
    final int number;

    final Gear gear;
    final boolean inStock;

    GearType(int number, Gear gear, boolean inStock) {
        this.number = number;
        this.gear = gear;
        this.inStock = inStock;
    }
}
