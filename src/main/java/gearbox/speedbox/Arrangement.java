package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.List;
import java.util.stream.Collectors;

/** The count of pairs in each stage, such as 2x3x3, with the characteristics left open. */
@Internal
public record Arrangement(List<Integer> pairCounts) implements Scheme {
    public Arrangement {
        pairCounts = List.copyOf(pairCounts);
    }

    @Override
    public boolean admits(int stage, Term term) {
        return pairCounts.get(stage) == term.pairs();
    }

    /** The fewest speeds that it can give: with every characteristic 1. */
    public int fewestSpeeds() {
        return 1 + pairCounts.stream().mapToInt(pairs -> pairs - 1).sum();
    }

    @Override
    public String toString() {
        return pairCounts.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }
}
