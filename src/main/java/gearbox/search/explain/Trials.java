package gearbox.search.explain;

import gearbox.search.Deadline;
import gearbox.search.Search;
import gearbox.speedbox.Design;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Status;
import gearbox.speedbox.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** The many small searches behind an explanation. Each is bounded by a count of work, so that explanations repeat. */
final class Trials {
    private static final long WORK_PER_TRIAL = 20_000_000;
    /** Widening goes in steps of this factor: fine enough to meet every whole number up to 400. */
    private static final double STEP = 1.002;

    private static final int FIRST_STRIDE = 32;

    private final Deadline deadline;
    private final Map<Problem, Outcome> tried = new HashMap<>();

    Trials(Deadline deadline) {
        this.deadline = deadline;
    }

    boolean isOutOfTime() {
        return deadline.hasPassed();
    }

    /** Some design, a proof that there is none, or {@link Status#UNKNOWN}. */
    Outcome any(Problem problem) {
        if (isOutOfTime() && !tried.containsKey(problem)) {
            return new Outcome(problem, Status.UNKNOWN, List.of(), OptionalDouble.empty(), Optional.empty(), false);
        }
        return tried.computeIfAbsent(problem, key -> search(problem).any());
    }

    boolean isSolvable(Problem problem) {
        return any(problem).best().isPresent();
    }

    /** The best design that a bounded search finds. */
    Optional<Design> best(Problem problem) {
        return search(problem).best(1).best().or(() -> any(problem).best());
    }

    Optional<Design> bestAmong(Problem problem, List<Supplier<List<List<Term>>>> tiers) {
        return search(problem).among(tiers).best(1).best();
    }

    /** The least factor, up to the greatest, by which widening gives a design. A factor of 1 is known to give none. */
    OptionalDouble leastFactor(DoubleFunction<Problem> widened, double greatest) {
        int last = (int) Math.ceil(Math.log(greatest) / Math.log(STEP) - 1e-9);
        int failing = 0;
        int working = Math.min(FIRST_STRIDE, last);
        while (!isSolvable(widened.apply(Math.pow(STEP, working)))) {
            if (working == last) return OptionalDouble.empty();
            failing = working;
            working = Math.min(4 * working, last);
        }
        while (working - failing > 1) {
            int middle = (failing + working) / 2;
            if (isSolvable(widened.apply(Math.pow(STEP, middle)))) {
                working = middle;
            } else {
                failing = middle;
            }
        }
        return OptionalDouble.of(Math.pow(STEP, working));
    }

    private Search search(Problem problem) {
        return new Search(problem, deadline, WORK_PER_TRIAL);
    }
}
