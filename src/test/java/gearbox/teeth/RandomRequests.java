package gearbox.teeth;

import gearbox.train.synthesis.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small requests of every kind, with each rule switched on now and then. */
final class RandomRequests {
    private final Random random;
    private final Map<String, Object> raw = new LinkedHashMap<>();

    private RandomRequests(long seed) {
        // Random gives much the same first numbers for neighbouring seeds, so they are spread first.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** The raw values of a request that always gives {@code top}. */
    static Map<String, Object> of(Kind kind, long seed) {
        RandomRequests request = new RandomRequests(seed);
        request.addGoal();
        switch (kind) {
            case PAIR -> request.addTwoAxes(1);
            case REVERTED -> request.addTwoAxes(2);
            case COMPOUND -> request.addCompound();
            case PLANETARY -> request.addPlanetary();
            case CHANGE_GEARS -> request.addChangeGears();
        }
        return request.raw;
    }

    private void addGoal() {
        raw.put("top", between(1, 6));
        maybe(3, "tolerance", oneOf("0", "0.5", "3", "10"));
        maybe(3, oneOf("at-least", "at-most"), true);
    }

    private void addTwoAxes(int stages) {
        raw.put("reduction", between(7, 24) + "/" + between(7, 16));
        addSupply(stages == 1 ? 24 : 7);
        maybe(4, "hunting", true);
        if (stages == 2) addStageLimits();
        raw.put(stages == 1 ? "module" : "modules", stages == 1 ? "2" : oneOf("2", "2,2", "2,2.5", "2.25,2"));
        if (between(1, 3) == 1) return;
        raw.put("centre", between(24, 34));
        if (!maybe(3, "helical", true)) maybe(2, "centre-tolerance", between(0, 4));
    }

    private void addCompound() {
        int stages = oneOf(1, 2, 2, 2, 3, 3, 4, 5);
        raw.put("stages", stages);
        raw.put("reduction", oneOf("", "", "", "-") + between(7, 20) + "/" + between(7, 16));
        addSupply(List.of(20, 8, 4, 3, 2).get(stages - 1));
        addStageLimits();
        maybe(3, "hunting", true);
        if (!raw.get("reduction").toString().startsWith("-")) maybe(3, "direction", oneOf("same", "opposite"));
    }

    private void addPlanetary() {
        String layout = oneOf("simple", "stepped", "wolfrom");
        String held =
                layout.equals("wolfrom") ? oneOf("ring", "ring", "ring2", "sun") : oneOf("ring", "sun", "carrier");
        int tenths =
                held.equals("sun") ? between(12, 17) : layout.equals("wolfrom") ? between(40, 600) : between(25, 60);
        raw.putAll(Map.of(
                "layout",
                layout,
                "held",
                held,
                "planets",
                between(1, 5),
                "min-teeth",
                between(5, 8),
                "max-teeth",
                between(32, 40)));
        raw.put("reduction", oneOf(tenths + "/10", tenths + "/10", "10/" + tenths));
        raw.put("modules", layout.equals("simple") ? "2" : oneOf("2", "2", "2,2.5", "3,2"));
        maybe(6, "direction", oneOf("same", "opposite"));
        maybe(4, "max-ring-diameter", between(55, 80));
        if (maybe(3, "ring-diameter", between(55, 70))) maybe(2, "ring-tolerance", between(0, 8));
    }

    private void addChangeGears() {
        int stages = between(1, 3);
        raw.putAll(Map.of(
                "stages",
                stages,
                "leadscrew",
                oneOf("2mm", "12tpi"),
                "thread",
                oneOf("1.5mm", "2.5mm", "11tpi", "16tpi"),
                "module",
                1));
        raw.put("gears", stock(stages == 3 ? 5 : 7, 20, 10));
        maybe(3, "spindle-gear", oneOf(20, 32, 40));
        maybe(2, "stud-clearance", between(5, 40));
        maybe(2, "centre", between(50, 130) + oneOf("", ".3"));
        maybe(4, "min-stud-distance", between(25, 35));
        maybe(4, "max-stud-distance", between(40, 55));
    }

    private void addSupply(int sizes) {
        if (maybe(3, "gears", stock(sizes, 10, sizes > 4 ? 1 : 3))) return;
        int least = between(9, 12);
        raw.put("min-teeth", least);
        raw.put("max-teeth", least + sizes - 1);
    }

    private void addStageLimits() {
        maybe(4, "min-stage-reduction", oneOf("0.8", "1"));
        maybe(4, "max-stage-reduction", oneOf("1", "5/4", "1.5"));
    }

    /** Twice as many gears as sizes, so that some sizes come several times and some not at all. */
    private List<Integer> stock(int sizes, int least, int step) {
        return random.ints(2L * sizes, 0, sizes)
                .mapToObj(index -> least + step * index)
                .toList();
    }

    private boolean maybe(int oneIn, String key, Object value) {
        boolean given = between(1, oneIn) == 1;
        if (given) raw.put(key, value);
        return given;
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    @SafeVarargs
    private <T> T oneOf(T... options) {
        return options[random.nextInt(options.length)];
    }
}
