package gearbox.search;

import gearbox.search.core.Candidate;
import gearbox.speedbox.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Any one design: enough to show that a problem can be solved. */
final class FirstFound implements Collector {
    private Optional<Design> found = Optional.empty();

    @Override
    public boolean wants(double cost, double deviation) {
        return found.isEmpty();
    }

    @Override
    public double costLimit() {
        return found.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public boolean offer(Candidate candidate, Supplier<Optional<Design>> checked) {
        found = found.or(checked);
        return found.isPresent();
    }

    @Override
    public List<Design> designs() {
        return found.stream().toList();
    }

    @Override
    public Optional<Design> best() {
        return found;
    }
}
