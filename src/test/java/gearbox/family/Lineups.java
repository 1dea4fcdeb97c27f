package gearbox.family;

import gearbox.speedbox.Gear;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Made-up machines for the planner, and plain loops to judge it by. */
final class Lineups {
    private Lineups() {}

    /** What a choice costs; less is better. */
    record Cost(int newGears, double massKg) implements Comparable<Cost> {
        @Override
        public int compareTo(Cost other) {
            return Comparator.comparingInt(Cost::newGears)
                    .thenComparingDouble(Cost::massKg)
                    .compare(this, other);
        }
    }

    /** An option with these gears of module 2, and no design behind it. */
    static Option option(Register register, double massKg, int... teeth) {
        List<Gear> gears =
                IntStream.of(teeth).mapToObj(count -> new Gear(2, count)).toList();
        return new Option(register.typesOf(gears), massKg, () -> {
            throw new AssertionError("choosing needs no design");
        });
    }

    /** Machines with up to a dozen options each. Masses are whole, so that sums are exact. */
    static List<Slot> random(int machines, Random random) {
        Set<Gear> stock = new HashSet<>();
        random.ints(random.nextInt(4), 20, 40).forEach(teeth -> stock.add(new Gear(2, teeth)));
        Register register = new Register(stock);
        List<Slot> slots = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            List<Option> options = random.ints(1 + random.nextInt(12), 100, 111)
                    .sorted()
                    .mapToObj(massKg ->
                            option(register, massKg, random.ints(6, 20, 40).toArray()))
                    .toList();
            slots.add(new Slot(1 + random.nextInt(5), 110, options));
        }
        return slots;
    }

    static Cost cost(List<Slot> slots) {
        long newGears = slots.stream()
                .flatMap(slot -> slot.chosen().gears.stream())
                .filter(type -> !type.inStock)
                .distinct()
                .count();
        return new Cost(
                (int) newGears, slots.stream().mapToDouble(Slot::weightedMassKg).sum());
    }

    /** The least cost of all choices for the slots from this one on. */
    static Cost least(List<Slot> slots, int from) {
        if (from == slots.size()) return cost(slots);
        Slot slot = slots.get(from);
        List<Cost> costs = new ArrayList<>();
        for (Option option : slot.options()) {
            slot.choose(option);
            costs.add(least(slots, from + 1));
        }
        slot.choose(slot.options().get(0));
        return costs.stream().min(Comparator.naturalOrder()).orElseThrow();
    }
}
