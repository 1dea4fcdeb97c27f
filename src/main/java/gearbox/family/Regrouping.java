package gearbox.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Draws up one move by ruin and recreation: a few machines give up their options, and each in turn takes one that adds
 * the fewest gears to those of the rest. A gear goes only when all its users drop it, which no single change achieves.
 */
final class Regrouping {
    private static final int MOST_AT_RANDOM = 4;
    private static final int MOST_USERS = 8;
    /** How often the machines are the users of one gear. */
    private static final double BY_GEAR = 0.4;
    /** How often the first machine takes any option at all, which brings new gears into play. */
    private static final double FRESH_START = 0.3;
    /** How often ties go to the lightest option, and not to any. */
    private static final double LIGHTEST = 0.2;

    private final List<Slot> slots;
    private final List<OptionIndex> indexes;
    private final Random random;
    private final Option[] taken;
    /** For each gear type: how many machines have it. */
    private final int[] users;

    Regrouping(List<Slot> slots, List<OptionIndex> indexes, int typeCount, Random random) {
        this.slots = slots;
        this.indexes = indexes;
        this.random = random;
        taken = new Option[slots.size()];
        users = new int[typeCount];
        for (int machine = 0; machine < taken.length; machine++) {
            take(machine, slots.get(machine).chosen());
        }
    }

    Reassignment move() {
        List<Integer> group = group();
        group.forEach(this::release);
        boolean fresh = random.nextDouble() < FRESH_START;
        for (int machine : group) {
            int any = anyOption(machine);
            take(machine, fresh ? slots.get(machine).options().get(any) : bestFit(machine, any));
            fresh = false;
        }

        // The first of the group chose without knowing the others, so each chooses once more.
        boolean lightest = random.nextDouble() < LIGHTEST;
        Map<Slot, Option> changes = new LinkedHashMap<>();
        for (int machine : group) {
            release(machine);
            take(machine, bestFit(machine, lightest ? 0 : anyOption(machine)));
            changes.put(slots.get(machine), taken[machine]);
        }
        changes.entrySet().removeIf(change -> change.getKey().chosen().equals(change.getValue()));
        return new Reassignment(changes);
    }

    private List<Integer> group() {
        List<Integer> machines = new ArrayList<>();
        for (int machine = 0; machine < taken.length; machine++) machines.add(machine);
        Collections.shuffle(machines, random);
        if (random.nextDouble() >= BY_GEAR) {
            return machines.subList(0, 1 + random.nextInt(Math.min(machines.size(), MOST_AT_RANDOM)));
        }
        GearType gear = rareGear(taken[machines.get(0)].gears);
        machines.removeIf(machine -> !taken[machine].gears.contains(gear));
        return machines.subList(0, Math.min(machines.size(), MOST_USERS));
    }

    /** The rarest of three, since a gear with few users is the easiest to be rid of. */
    private GearType rareGear(List<GearType> gears) {
        GearType rarest = gears.get(random.nextInt(gears.size()));
        for (int draw = 1; draw < 3; draw++) {
            GearType other = gears.get(random.nextInt(gears.size()));
            if (users[other.number] < users[rarest.number]) rarest = other;
        }
        return rarest;
    }

    private int anyOption(int machine) {
        return random.nextInt(slots.get(machine).options().size());
    }

    private Option bestFit(int machine, int start) {
        return indexes.get(machine).bestFit(type -> users[type.number] > 0, start);
    }

    private void take(int machine, Option option) {
        taken[machine] = option;
        for (GearType type : option.gears) users[type.number]++;
    }

    private void release(int machine) {
        for (GearType type : taken[machine].gears) users[type.number]--;
    }
}
