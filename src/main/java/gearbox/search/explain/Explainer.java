package gearbox.search.explain;

import gearbox.search.Deadline;
import gearbox.speedbox.Conflict;
import gearbox.speedbox.Design;
import gearbox.speedbox.Problem;
import gearbox.speedbox.check.Checker;
import java.util.Optional;

/** Explains a problem that has been proved to have no design. Whatever is not done by the deadline is left out. */
public final class Explainer {
    /** Remedies are worth more to a designer than a slightly smaller conflict, so they get most of the time. */
    private static final double SHARE_FOR_CONFLICT = 0.3;

    private final Problem problem;
    private final Deadline deadline;

    public Explainer(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
    }

    /** The reason as far as arithmetic shows it, at once. The rules may be more than a smallest set. */
    public Conflict atAGlance() {
        return new Diagnosis(problem, new Trials(deadline)).atAGlance();
    }

    /** A smallest set of rules that conflict, without remedies. */
    public Conflict conflict() {
        return new Diagnosis(problem, new Trials(deadline)).conflict();
    }

    /** A smallest set of rules that conflict, and remedies that have been solved. */
    public Conflict conflictWithRemedies() {
        Conflict conflict = new Explainer(problem, deadline.share(SHARE_FOR_CONFLICT)).conflict();
        return new Conflict(
                conflict.rules(), conflict.message(), new Remedies(problem, conflict, new Trials(deadline)).all());
    }

    /** The design that exceeds the limits least, checked against the problem as it was given. */
    public Optional<Design> relaxed() {
        Trials trials = new Trials(deadline);
        return Relaxation.of(problem, trials)
                .flatMap(trials::best)
                .map(design -> Checker.check(problem, Checker.draftOf(problem, design)));
    }
}
