package gearbox.search;

import gearbox.speedbox.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random problems with few teeth to choose from, which lean on every rule. */
final class SmallProblems {
    private static final List<String> WITH_FIXED_PAIR = List.of("2x1", "1x2", "1x3", "3x1", "2x1x2", "2x2x1", "1x2x2");

    private SmallProblems() {}

    static Problem of(long seed) {
        Random random = new Random(seed);
        Map<String, Object> keys = new HashMap<>();
        int speeds = pick(random, 2, 3, 4, 4, 5, 6, 6, 7, 8, 9);
        if (random.nextInt(6) == 0) {
            String arrangement = WITH_FIXED_PAIR.get(random.nextInt(WITH_FIXED_PAIR.size()));
            speeds = arrangement.length() > 3 ? 4 : arrangement.contains("3") ? 3 : 2;
            keys.put("arrangement", arrangement);
        }
        double step = speeds > 6 ? pick(random, 1.19, 1.26, 1.3) : pick(random, 1.26, 1.33, 1.41, 1.5, 1.58);
        int min = pick(random, 16, 25, 37, 50);
        int minTeeth = pick(random, 10, 12, 14, 17);
        keys.putAll(Map.of("speeds", speeds, "min", min, "step", step, "min-teeth", minTeeth));
        keys.put("max-tooth-sum", 2 * minTeeth + 15 + random.nextInt(16));
        keys.put("min-tooth-gap", pick(random, 1, 2, 2, 3));
        keys.put("objective", pick(random, "mass", "centre-distance", "teeth", "deviation"));
        int drive = random.nextInt(3);
        if (drive > 0) {
            keys.put(
                    drive == 1 ? "input" : "motor",
                    Math.round(min * Math.pow(step, speeds * random.nextDouble()) * drive));
        }
        if (drive == 2 && random.nextBoolean()) keys.put("belt-slip", 2);
        if (random.nextBoolean()) keys.put("power", pick(random, 0.1, 0.37, 1.5, 7.5, 30.0));
        sometimes(random, keys, "tolerance", pick(random, 1.5, 2.0, 3.0, 5.0));
        sometimes(random, keys, "module", "uniform");
        sometimes(random, keys, "material", pick(random, "15Ni2Cr1Mo15", "40Ni2Cr1Mo28"));
        sometimes(random, keys, "shaft-material", pick(random, "C14", "40Ni2Cr1Mo28"));
        sometimes(random, keys, "clearance", false);
        sometimes(random, keys, "straddle", false);
        sometimes(random, keys, "min-ratio", pick(random, "1/2", "3/5"));
        sometimes(random, keys, "max-ratio", pick(random, "1", "1.25", "3/2"));
        sometimes(random, keys, "max-range", pick(random, "2", "3"));
        return Problem.of(keys);
    }

    private static void sometimes(Random random, Map<String, Object> keys, String key, Object value) {
        if (random.nextInt(4) == 0) keys.put(key, value);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... options) {
        return options[random.nextInt(options.length)];
    }
}
