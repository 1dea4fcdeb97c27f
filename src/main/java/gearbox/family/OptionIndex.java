package gearbox.family;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The options of one machine as bit sets, to find in microseconds one that adds the fewest gears to a pool. */
final class OptionIndex {
    private final List<Option> options;
    /** The gear of each bit, commonest first, so that one word rules out most options. Stock has no bit. */
    private final List<GearType> types;
    /** Bit b of bits[w][o] says whether option o has gear 64·w + b. */
    private final long[][] bits;

    private final int highestType;

    OptionIndex(List<Option> options) {
        this.options = options;
        Map<GearType, Integer> uses = new LinkedHashMap<>();
        for (Option option : options) option.gears.forEach(type -> uses.merge(type, 1, Integer::sum));
        highestType = uses.keySet().stream().mapToInt(type -> type.number).max().orElseThrow();
        types = uses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .filter(type -> !type.inStock)
                .toList();
        Map<GearType, Integer> places = new LinkedHashMap<>();
        for (GearType type : types) places.put(type, places.size());

        bits = new long[types.size() / Long.SIZE + 1][options.size()];
        for (int option = 0; option < options.size(); option++) {
            for (GearType type : options.get(option).gears) {
                Integer place = places.get(type);
                if (place != null) bits[place / Long.SIZE][option] |= 1L << place;
            }
        }
    }

    /** The highest number among the gear types of these options. */
    int highestType() {
        return highestType;
    }

    /** Of the options that add the fewest gears to the pool, the first at or after an index, going round. */
    Option bestFit(Predicate<GearType> inPool, int start) {
        long[] missing = new long[bits.length];
        for (int place = 0; place < types.size(); place++) {
            if (!inPool.test(types.get(place))) missing[place / Long.SIZE] |= 1L << place;
        }
        int best = improve(start, start + 1, options.size(), missing);
        return options.get(improve(best, 0, start, missing));
    }

    private int improve(int bestSoFar, int from, int to, long[] missing) {
        long[] commonest = bits[0];
        long missingCommonest = missing[0];
        int best = bestSoFar;
        int fewest = added(best, missing);
        for (int option = from; option < to && fewest > 0; option++) {
            if (Long.bitCount(commonest[option] & missingCommonest) < fewest && added(option, missing) < fewest) {
                best = option;
                fewest = added(option, missing);
            }
        }
        return best;
    }

    private int added(int option, long[] missing) {
        int count = 0;
        for (int word = 0; word < bits.length; word++) count += Long.bitCount(bits[word][option] & missing[word]);
        return count;
    }
}
