package gearbox.search;

import gearbox.search.core.Effort;
import gearbox.search.core.Space;
import gearbox.speedbox.Design;
import gearbox.speedbox.Objective;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Status;
import gearbox.speedbox.Term;
import gearbox.speedbox.structure.Formulas;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One search for the gearboxes of a problem, on the calling thread. Every design that it returns has passed the exact
 * checker. An infeasible outcome carries no explanation: that takes further searches.
 */
public final class Search {
    private final Problem problem;
    private final Deadline deadline;
    private final Effort effort;
    private Consumer<Design> listener = design -> {};

    public Search(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        this.effort = new Effort(deadline::hasPassed);
    }

    /** Tells the listener of the best design so far, each time it changes. */
    public Search reportingTo(Consumer<Design> bestSoFar) {
        listener = bestSoFar;
        return this;
    }

    /** The best distinct designs, as many as asked for if there are that many. */
    public Outcome best(int count) {
        return run(new Ranking(count, problem.objective() == Objective.DEVIATION));
    }

    /** The whole trade-off against deviation, by rising cost. */
    public Outcome front() {
        return run(new Front());
    }

    /** The work done so far. */
    public Effort effort() {
        return effort;
    }

    private Outcome run(Collector collector) {
        Space space = new Space(problem);
        for (Supplier<List<List<Term>>> tier : Formulas.tiers(problem)) {
            TierSearch search = new TierSearch(problem, space, tier.get(), collector, effort);
            if (!search.run()) {
                Status status = collector.best().isPresent() ? Status.BEST_FOUND : Status.UNKNOWN;
                return outcome(status, collector, OptionalDouble.of(lowerBound(search, collector)));
            }
            if (collector.best().isPresent()) return outcome(Status.OPTIMAL, collector, OptionalDouble.empty());
        }
        return outcome(Status.INFEASIBLE, collector, OptionalDouble.empty());
    }

    private double lowerBound(TierSearch search, Collector collector) {
        double floor = collector.deviationFirst() ? 100 * search.floor() : search.floor();
        return floor;
    }

    private Outcome outcome(Status status, Collector collector, OptionalDouble lowerBound) {
        return new Outcome(problem, status, collector.designs(), lowerBound, Optional.empty(), collector instanceof Front);
    }
}
