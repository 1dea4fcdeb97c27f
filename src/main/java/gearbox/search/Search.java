package gearbox.search;

import gearbox.search.core.Candidate;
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
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * One search for the gearboxes of a problem, on the calling thread. Every design that it returns has passed the exact
 * checker. An infeasible outcome carries no explanation: that takes further searches.
 */
public final class Search {
    /** About what it takes to write a design as JSON, for each of its speeds. */
    private static final long NANOS_TO_WRITE_A_SPEED = 10_000;

    private final Problem problem;
    private final Effort effort;
    private List<Supplier<List<List<Term>>>> tiers;
    private Consumer<Design> listener = design -> {};
    private IntSupplier designsHeld = () -> 0;

    public Search(Problem problem, Deadline deadline) {
        this(problem, deadline, Long.MAX_VALUE);
    }

    /** A search that also stops after so much {@linkplain Effort#work() work}, which does not depend on timing. */
    public Search(Problem problem, Deadline deadline, long mostWork) {
        this(problem, deadline, mostWork, Effort.WORK_BEFORE_HARD);
    }

    Search(Problem problem, Deadline deadline, long mostWork, long workBeforeHard) {
        this.problem = problem;
        this.effort = new Effort(() -> deadline.isWithin(nanosToWrite()), mostWork, workBeforeHard);
        this.tiers = Formulas.tiers(problem);
    }

    /** Tells the listener of the best design so far, whenever a design is found. */
    public Search reportingTo(Consumer<Design> bestSoFar) {
        listener = bestSoFar;
        return this;
    }

    /** Searches these tiers of stage sets in place of the problem's own. */
    public Search among(List<Supplier<List<List<Term>>>> otherTiers) {
        tiers = otherTiers;
        return this;
    }

    /** The best distinct designs, as many as asked for if there are that many. */
    public Outcome best(int count) {
        Ranking ranking = new Ranking(count, problem.objective() == Objective.DEVIATION);
        designsHeld = ranking::size;
        return run(ranking, Status.OPTIMAL);
    }

    /** The whole trade-off against deviation, by rising cost. */
    public Outcome front() {
        return run(new Front(), Status.OPTIMAL);
    }

    /** Some design, as {@link Status#BEST_FOUND}, or the proof that there is none. */
    public Outcome any() {
        return run(new FirstFound(), Status.BEST_FOUND);
    }

    /**
     * Hands over every candidate whose {@linkplain Objective#cost() cost} is within a limit, in a fixed order. The
     * limit may fall meanwhile. One set of teeth comes once for each cost that its input speeds give, which with a
     * power is once for each set of modules. Unlike a design, a candidate has yet to pass the checker.
     *
     * @return whether all were handed over before the search had to stop
     */
    public boolean every(DoubleSupplier costLimit, Consumer<Candidate> sink) {
        Status status = run(new Census(costLimit, sink), Status.OPTIMAL).status();
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** The work done so far. */
    public Effort effort() {
        return effort;
    }

    /** Thousands of designs take seconds to write out, so the search leaves that time before its deadline. */
    private long nanosToWrite() {
        return NANOS_TO_WRITE_A_SPEED * problem.speeds() * designsHeld.getAsInt();
    }

    private Outcome run(Collector collector, Status whenComplete) {
        Space space = new Space(problem);
        for (Supplier<List<List<Term>>> tier : tiers) {
            if (effort.isSpentNow()) return outcome(Status.UNKNOWN, List.of(), OptionalDouble.empty(), collector);
            List<List<Term>> sets = tier.get();
            // The most accurate design can take long to find, so a cheap one is found first, to fall back on.
            Collector fallback = new FirstFound();
            if (collector.deviationFirst()) {
                boolean complete = new TierSearch(problem, space, sets, fallback, effort, listener).run();
                if (complete && fallback.best().isEmpty()) continue;
            }
            TierSearch search = new TierSearch(problem, space, sets, collector, effort, listener);
            if (!search.run()) return cutShort(collector, fallback, search.floor());
            if (collector.best().isPresent()) {
                return outcome(whenComplete, collector.designs(), OptionalDouble.empty(), collector);
            }
        }
        return outcome(Status.INFEASIBLE, List.of(), OptionalDouble.empty(), collector);
    }

    private Outcome cutShort(Collector collector, Collector fallback, double floor) {
        List<Design> designs = collector.best().isPresent() ? collector.designs() : fallback.designs();
        if (designs.isEmpty()) return outcome(Status.UNKNOWN, designs, OptionalDouble.empty(), collector);
        double bound = collector.deviationFirst()
                ? Math.min(100 * floor, designs.get(0).deviationPct())
                : Math.min(floor, problem.objective().cost().of(designs.get(0)));
        return outcome(Status.BEST_FOUND, designs, OptionalDouble.of(bound), collector);
    }

    private Outcome outcome(Status status, List<Design> designs, OptionalDouble lowerBound, Collector collector) {
        return new Outcome(problem, status, designs, lowerBound, Optional.empty(), collector instanceof Front);
    }
}
