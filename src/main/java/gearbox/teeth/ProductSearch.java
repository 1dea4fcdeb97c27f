package gearbox.teeth;

import gearbox.teeth.Factoriser.GearSet;
import gearbox.train.synthesis.ParallelTrain;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The fast core for compound and change-gear trains: a meeting in the middle on sorted products.
 *
 * <p>A reduction depends only on the product of the drivers and the product of the driven gears. Both are swept
 * upwards together, a slice at a time, and only two products whose quotient could win a place are taken apart into
 * gears. The side with the smaller products leads: they are the drivers, unless the train speeds up.
 */
final class ProductSearch {
    /** The greatest weight of a slice: small enough to sort in cache, and to stop soon after being asked. */
    private static final int SLICE = 1 << 15;

    private record Side(Products products, Factoriser factoriser) {}

    private final Assembler assembler;
    private final int stages;
    private final Podium podium;
    private final BooleanSupplier stop;
    private final boolean driversLead;
    private final Side leading;
    private final Side following;
    private boolean stopped;

    ProductSearch(Assembler assembler, int stages, Podium podium, BooleanSupplier stop) {
        this.assembler = assembler;
        this.stages = stages;
        this.podium = podium;
        this.stop = stop;
        this.driversLead = podium.goal().reduction().abs().compareTo(BigFraction.ONE) >= 0;

        int[] sizes = assembler.mates().supplied();
        OptionalInt fixed = assembler.rules().fixedDriver();
        Side driven = new Side(Products.of(1, sizes, stages), new Factoriser(sizes, stages, OptionalInt.empty()));
        Side drivers = fixed.isEmpty()
                ? driven
                : new Side(Products.of(fixed.getAsInt(), sizes, stages - 1), new Factoriser(sizes, stages, fixed));
        this.leading = driversLead ? drivers : driven;
        this.following = driversLead ? driven : drivers;
    }

    /** False when stopped before the end. */
    boolean search() {
        sweep(
                leading.products().least(),
                leading.products().greatest(),
                following.products().least(),
                following.products().greatest());
        return !stopped;
    }

    /** Covers the leading products a and the following products b in two ranges, halving a range that is too heavy. */
    private void sweep(long aFrom, long aTo, long bFrom, long bTo) {
        long bLow = Math.max(bFrom, (long) (aFrom * leastQuotient()));
        long bHigh = Math.min(bTo, (long) Math.min(aTo * greatestQuotient(), greatestProduct(teethLeftBy(aFrom))));
        long aLow = Math.max(aFrom, (long) (bLow / greatestQuotient()));
        long aHigh = Math.min(aTo, (long) Math.min(bHigh / leastQuotient(), greatestProduct(teethLeftBy(bLow))));
        if (aLow > aHigh || bLow > bHigh || mustStop()) return;

        if (leading.products().weight(aLow, aHigh) > SLICE) {
            long middle = middle(aLow, aHigh);
            sweep(aLow, middle, bLow, bHigh);
            sweep(middle + 1, aHigh, bLow, bHigh);
        } else if (following.products().weight(bLow, bHigh) > SLICE) {
            long middle = middle(bLow, bHigh);
            // The half nearer the aim goes first, as what it finds rules out most of the other.
            boolean upperFirst = aLow * aim() > middle;
            sweep(aLow, aHigh, upperFirst ? middle + 1 : bLow, upperFirst ? bHigh : middle);
            sweep(aLow, aHigh, upperFirst ? bLow : middle + 1, upperFirst ? middle : bHigh);
        } else {
            meet(leading.products().slice(aLow, aHigh), following.products().slice(bLow, bHigh));
        }
    }

    private void meet(long[] as, long[] bs) {
        double aim = aim();
        // The closest meeting of the slice goes first, so that the podium is spared the worse ones on the way to it.
        long first = podium.smallestFirst() ? 0 : closest(as, bs, aim);
        if (first > 0) scanOutwards(first, bs, Products.firstAtLeast(bs, (long) Math.ceil(first * aim)));
        int above = 0;
        for (int i = 0; i < as.length && !stopped; i++) {
            long a = as[i];
            while (above < bs.length && bs[above] < a * aim) above++;
            boolean nearAbove = above < bs.length && bs[above] <= a * greatestQuotient();
            boolean nearBelow = above > 0 && bs[above - 1] >= a * leastQuotient();
            if (a != first && (nearAbove || nearBelow)) scanOutwards(a, bs, above);
        }
    }

    /** The leading product that has a partner nearest to the aim; 0 if the slice has none. */
    private static long closest(long[] as, long[] bs, double aim) {
        double leastGap = Double.POSITIVE_INFINITY;
        long closest = 0;
        int above = 0;
        for (long a : as) {
            double ideal = a * aim;
            while (above < bs.length && bs[above] < ideal) above++;
            double gap =
                    Math.min(above < bs.length ? bs[above] - ideal : ideal, above > 0 ? ideal - bs[above - 1] : ideal);
            if (gap < leastGap * ideal) {
                leastGap = gap / ideal;
                closest = a;
            }
        }
        return closest;
    }

    /** Tries the partners of a from the most to the least promising, so that the bounds close at once. */
    private void scanOutwards(long a, long[] bs, int above) {
        List<GearSet> sets = leading.factoriser().sets(a, podium.mostTeeth());
        if (sets.isEmpty()) return;
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (GearSet set : sets) {
            least = Math.min(least, assembler.mates().leastProduct(set.teeth(), driversLead));
            greatest = Math.max(greatest, assembler.mates().greatestProduct(set.teeth(), driversLead));
        }
        int end = Products.firstAtLeast(bs, greatest + 1);
        int start = Products.firstAtLeast(bs, least);
        int fewestTeeth = sets.get(0).totalTeeth();
        for (int j = Math.max(above, start); j < end && !stopped; j++) {
            if (bs[j] > Math.min(a * greatestQuotient(), greatestProduct(podium.mostTeeth() - fewestTeeth))) break;
            offerAll(a, sets, bs[j]);
        }
        for (int j = Math.min(above, end) - 1; j >= start && bs[j] >= a * leastQuotient() && !stopped; j--) {
            offerAll(a, sets, bs[j]);
        }
    }

    private void offerAll(long a, List<GearSet> aSets, long b) {
        if (mustStop()) return;
        long driven = driversLead ? b : a;
        long drivers = driversLead ? a : b;
        int mostTeeth = podium.mostTeeth(driven, drivers);
        for (GearSet bSet :
                following.factoriser().sets(b, mostTeeth - aSets.get(0).totalTeeth())) {
            for (GearSet aSet : aSets) {
                if (aSet.totalTeeth() + bSet.totalTeeth() > mostTeeth) break;
                Optional<ParallelTrain> train = driversLead
                        ? assembler.assemble(aSet.teeth(), bSet.teeth())
                        : assembler.assemble(bSet.teeth(), aSet.teeth());
                if (train.isPresent()) {
                    podium.offer(train.get());
                    mostTeeth = podium.mostTeeth(driven, drivers);
                }
            }
        }
    }

    /** The quotient b / a to start from: the wanted one, or the lowest allowed when size ranks first. */
    private double aim() {
        if (podium.smallestFirst()) return leastQuotient();
        double wanted = podium.goal().reduction().abs().doubleValue();
        return driversLead ? wanted : 1 / wanted;
    }

    private double leastQuotient() {
        return driversLead ? podium.leastReduction() : 1 / podium.greatestReduction();
    }

    private double greatestQuotient() {
        return driversLead ? podium.greatestReduction() : 1 / podium.leastReduction();
    }

    /** n gears with the product P have at least n P^(1/n) teeth, since no mean is below the geometric one. */
    private double teethLeftBy(long product) {
        return podium.mostTeeth() - stages * Math.pow((double) product, 1.0 / stages) * (1 - Podium.MARGIN);
    }

    /** By the same inequality, n gears with T teeth in all have a product of at most (T / n)ⁿ. */
    private double greatestProduct(double totalTeeth) {
        return Math.pow(Math.max(0, totalTeeth) / stages, stages) * (1 + Podium.MARGIN);
    }

    private boolean mustStop() {
        stopped = stopped || stop.getAsBoolean();
        return stopped;
    }

    /** Products spread evenly on a logarithmic scale. */
    private static long middle(long low, long high) {
        return Math.max(low, Math.min(high - 1, (long) Math.sqrt((double) low * high)));
    }
}
