package gearbox.search;

import gearbox.search.core.Candidate;
import gearbox.speedbox.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes on every design up to a cost, keeping none. Teeth count again at each input speed that changes their cost. */
final class Census implements Collector {
    private final double costLimit;
    private final Consumer<Design> sink;
    private @Nullable Candidate previous;
    private Optional<Design> first = Optional.empty();

    Census(double costLimit, Consumer<Design> sink) {
        this.costLimit = costLimit;
        this.sink = sink;
    }

    @Override
    public boolean wants(double cost, double deviation) {
        return Candidate.compareCosts(cost, costLimit) <= 0;
    }

    @Override
    public double costLimit() {
        return costLimit;
    }

    @Override
    public boolean offer(Candidate candidate, Supplier<Optional<Design>> checked) {
        boolean repeat = previous != null
                && candidate.hasTeethOf(previous)
                && Candidate.compareCosts(candidate.cost(), previous.cost()) == 0;
        Optional<Design> design = repeat ? Optional.empty() : checked.get();
        if (design.isPresent()) {
            previous = candidate;
            first = first.or(() -> design);
            sink.accept(design.get());
        }
        return false;
    }

    @Override
    public List<Design> designs() {
        return first.stream().toList();
    }

    @Override
    public Optional<Design> best() {
        return first;
    }
}
