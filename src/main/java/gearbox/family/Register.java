package gearbox.family;

import gearbox.speedbox.Gear;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the distinct gears that the machines of a family might use. */
final class Register {
    private final Set<Gear> stock;
    private final Map<Gear, GearType> types = new HashMap<>();

    Register(Set<Gear> stock) {
        this.stock = stock;
    }

    /** The distinct types among these gears, in an order that makes equal sets equal lists. */
    List<GearType> typesOf(List<Gear> gears) {
        return gears.stream()
                .map(gear -> types.computeIfAbsent(gear, key -> new GearType(types.size(), key, stock.contains(key))))
                .distinct()
                .sorted(Comparator.comparingInt(type -> type.number))
                .toList();
    }
}
