package gearbox.teeth;

import gearbox.setting.BadInputException;
import gearbox.train.synthesis.Supply;
import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Every product of a number of tooth counts, to be read in sorted slices.
 *
 * <p>Only the distinct products of all factors but the last are stored, which is what keeps memory small: five counts
 * of 12 to 120 teeth make 140 million sets, from 1.3 million stored products. A size may be a factor any number of
 * times, whatever the stock holds; {@link Factoriser} weeds out the few products that this adds.
 */
final class Products {
    /** 64 MB of longs while the stored products are built. */
    private static final long MOST_STORED = 8_000_000;

    /** An entry is a product, shifted left, over the index of its largest factor. Entries sort as products do. */
    private static final int INDEX_BITS = 10;

    private static final long INDEX_MASK = (1 << INDEX_BITS) - 1;

    private final long[] entries;
    private final int[] lastFactors;

    private Products(long[] entries, int[] lastFactors) {
        this.entries = entries;
        this.lastFactors = lastFactors;
    }

    /** The products of a fixed factor and {@code count} more from the ascending sizes. */
    static Products of(int fixedFactor, int[] sizes, int count) {
        long[] entries = {(long) fixedFactor << INDEX_BITS};
        for (int factors = 1; factors < count; factors++) entries = extended(entries, sizes);
        return new Products(entries, count == 0 ? new int[] {1} : sizes);
    }

    /** Refuses a search whose stored products might not fit, and says how far to narrow it. */
    static void requireRoom(Supply supply, int stages) {
        int sizes = supply.sizes().length;
        if (sets(sizes, stages - 1) <= MOST_STORED) return;
        int fitting = sizes;
        while (sets(fitting, stages - 1) > MOST_STORED) fitting--;
        String narrower = supply.stock().isEmpty()
                ? "lower max-teeth to " + (supply.minTeeth() + fitting - 1) + " or raise min-teeth to "
                        + (supply.maxTeeth() - fitting + 1)
                : "keep " + fitting + " sizes of gears";
        throw new BadInputException(
                "stages",
                stages + " stages from " + sizes + " sizes of gear need too much memory; use fewer stages, or "
                        + narrower);
    }

    long least() {
        return (entries[0] >> INDEX_BITS) * lastFactors[0];
    }

    long greatest() {
        return (entries[entries.length - 1] >> INDEX_BITS) * lastFactors[lastFactors.length - 1];
    }

    /** No fewer than the products from {@code low} to {@code high}, and the room that {@link #slice} takes. */
    long weight(long low, long high) {
        long weight = 0;
        for (int factor : lastFactors) weight += firstReaching(high + 1, factor) - firstReaching(low, factor);
        return weight;
    }

    /** The distinct products from {@code low} to {@code high}, ascending. */
    long[] slice(long low, long high) {
        long[] products = new long[(int) weight(low, high)];
        int count = 0;
        for (int last = 0; last < lastFactors.length; last++) {
            int factor = lastFactors[last];
            int end = firstReaching(high + 1, factor);
            for (int i = firstReaching(low, factor); i < end; i++) {
                if ((entries[i] & INDEX_MASK) <= last) products[count++] = (entries[i] >> INDEX_BITS) * factor;
            }
        }
        return distinct(RadixSort.sorted(products, count, low, high), count, 0);
    }

    /** The index of the first value that is not below the key, in an ascending array without repeats. */
    static int firstAtLeast(long[] ascending, long key) {
        int found = Arrays.binarySearch(ascending, key);
        return found >= 0 ? found : -found - 1;
    }

    private int firstReaching(long product, int factor) {
        return firstAtLeast(entries, ((product + factor - 1) / factor) << INDEX_BITS);
    }

    /**
     * Takes factors in ascending order, so that each set is made once. Of the entries for one product, the one with
     * the smallest largest factor is kept: it extends to everything that the others do.
     */
    private static long[] extended(long[] entries, int[] sizes) {
        int room = 0;
        for (long entry : entries) room += sizes.length - (int) (entry & INDEX_MASK);
        long[] longer = new long[room];
        int count = 0;
        for (long entry : entries) {
            for (int next = (int) (entry & INDEX_MASK); next < sizes.length; next++) {
                longer[count++] = (((entry >> INDEX_BITS) * sizes[next]) << INDEX_BITS) | next;
            }
        }
        Arrays.sort(longer);
        return distinct(longer, count, INDEX_BITS);
    }

    private static long[] distinct(long[] values, int count, int ignoredBits) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kept == 0 || (values[i] >> ignoredBits) != (values[kept - 1] >> ignoredBits)) {
                values[kept++] = values[i];
            }
        }
        return Arrays.copyOf(values, kept);
    }

    /** Ways to choose so many gears from so many sizes, with repeats: C(sizes + gears − 1, gears). */
    private static long sets(int sizes, int gears) {
        return CombinatoricsUtils.binomialCoefficient(sizes + gears - 1, gears);
    }
}
