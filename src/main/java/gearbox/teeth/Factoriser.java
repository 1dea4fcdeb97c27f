package gearbox.teeth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Finds the sets of gears, a fixed number of them, whose teeth multiply to a given product. */
final class Factoriser {

    /** Tooth counts: the fixed one first, if there is one, and the others ascending. */
    @SuppressWarnings("ArrayRecordComponent") // Made in the inner loop, and never compared or handed out.
    record GearSet(int[] teeth, int totalTeeth) {}

    private final int[] sizes;
    private final int[] chosen;
    private final int firstFree;
    private final int[] divisors;
    private int divisorCount;

    Factoriser(int[] sizes, int gears, OptionalInt fixed) {
        this.sizes = sizes;
        this.chosen = new int[gears];
        this.firstFree = fixed.isPresent() ? 1 : 0;
        this.divisors = new int[sizes.length];
        chosen[0] = fixed.orElse(0);
    }

    /** The sets with that product and at most so many teeth in all, smallest first. */
    List<GearSet> sets(long product, int mostTeeth) {
        int fixedTeeth = firstFree == 0 ? 0 : chosen[0];
        long rest = firstFree == 0 ? product : product / fixedTeeth;
        divisorCount = 0;
        for (int size : sizes) {
            if (rest % size == 0) divisors[divisorCount++] = size;
        }
        List<GearSet> sets = new ArrayList<>();
        choose(firstFree, 0, rest, fixedTeeth, mostTeeth, sets);
        sets.sort(Comparator.comparingInt(GearSet::totalTeeth));
        return sets;
    }

    private void choose(int position, int from, long rest, int total, int mostTeeth, List<GearSet> sets) {
        int left = chosen.length - position;
        if (left == 0) {
            if (rest == 1 && total <= mostTeeth) sets.add(new GearSet(chosen.clone(), total));
            return;
        }
        for (int i = from; i < divisorCount; i++) {
            int teeth = divisors[i];
            // The gears still to come are no smaller than this one, and no larger than the largest divisor.
            if (power(teeth, left) > rest || total + teeth * left > mostTeeth) return;
            if (teeth * power(divisors[divisorCount - 1], left - 1) < rest || rest % teeth != 0) continue;
            chosen[position] = teeth;
            choose(position + 1, i, rest / teeth, total + teeth, mostTeeth, sets);
        }
    }

    private static long power(int base, int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) power *= base;
        return power;
    }
}
