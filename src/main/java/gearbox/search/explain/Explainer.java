package gearbox.search.explain;

import gearbox.search.Deadline;
import gearbox.speedbox.Conflict;
import gearbox.speedbox.Design;
import gearbox.speedbox.Problem;
import gearbox.speedbox.check.Checker;
import java.util.Optional;

/** Explains a problem that has been proved to have no design. Whatever is not done by the deadline is left out. */
public final class Explainer {
    private final Problem problem;
    private final Trials trials;

    public Explainer(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.trials = new Trials(deadline);
    }

    /** The reason as far as arithmetic shows it, at once. The rules may be more than a smallest set. */
    public Conflict atAGlance() {
        return new Diagnosis(problem, trials).atAGlance();
    }

    /** A smallest set of rules that conflict, without remedies. */
    public Conflict conflict() {
        return new Diagnosis(problem, trials).conflict();
    }

    /** A smallest set of rules that conflict, and remedies that have been solved. */
    public Conflict conflictWithRemedies() {
        Conflict conflict = conflict();
        return new Conflict(conflict.rules(), conflict.message(), new Remedies(problem, conflict, trials).all());
    }

    /** The design that exceeds the limits least, checked against the problem as it was given. */
    public Optional<Design> relaxed() {
        return Relaxation.of(problem, trials)
                .flatMap(trials::best)
                .map(design -> Checker.check(problem, Checker.draftOf(problem, design)));
    }
}
