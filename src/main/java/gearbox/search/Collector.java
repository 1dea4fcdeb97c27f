package gearbox.search;

import gearbox.search.core.Candidate;
import gearbox.speedbox.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the designs that a search is after, and tells it which it can pass over. Deviations are shares. */
interface Collector {
    /** Whether a design that is no better than these floors could be kept. Ties count, as a fixed order breaks them. */
    boolean wants(double cost, double deviation);

    default double costLimit() {
        return Double.POSITIVE_INFINITY;
    }

    default double deviationLimit() {
        return Double.POSITIVE_INFINITY;
    }

    /** The most that a wanted design of at least this cost can deviate. */
    default double deviationLimitFrom(double cost) {
        return deviationLimit();
    }

    default boolean deviationFirst() {
        return false;
    }

    /**
     * Keeps the candidate if it is wanted and the exact checker passes it.
     *
     * @return whether its teeth need be offered at no worse input speed
     */
    boolean offer(Candidate candidate, Supplier<Optional<Design>> checked);

    /** What has been kept, best first. */
    List<Design> designs();

    Optional<Design> best();
}
