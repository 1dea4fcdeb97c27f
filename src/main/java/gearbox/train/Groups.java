package gearbox.train;

import gearbox.setting.Internal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Things joined into groups (union-find). */
@Internal
public final class Groups<T> {
    private final Map<T, T> parents = new HashMap<>();

    Groups() {}

    /** The items in groups, where two that have a key in common belong together. The order is kept. */
    public static <I, K> List<List<I>> sharing(List<I> items, Function<I, Collection<K>> keys) {
        Groups<I> groups = new Groups<>();
        Map<K, I> firstWithKey = new HashMap<>();
        for (I item : items) {
            for (K key : keys.apply(item)) groups.join(firstWithKey.computeIfAbsent(key, unused -> item), item);
        }
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(groups::leader, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    void join(T one, T other) {
        T leader = leader(one);
        T follower = leader(other);
        if (!leader.equals(follower)) parents.put(follower, leader);
    }

    /** The member that stands for the whole group. */
    T leader(T member) {
        T leader = member;
        for (T parent = parents.get(leader); parent != null; parent = parents.get(leader)) leader = parent;
        return leader;
    }
}
