package gearbox.search.explain;

import gearbox.search.explain.Arithmetic.Reason;
import gearbox.series.SeriesChoice;
import gearbox.setting.Decimals;
import gearbox.setting.Words;
import gearbox.speedbox.Conflict;
import gearbox.speedbox.Design;
import gearbox.speedbox.Drive;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.ProblemSettings;
import gearbox.speedbox.Rule;
import gearbox.speedbox.Status;
import gearbox.speedbox.Violation;
import gearbox.speedbox.check.Checker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a smallest set of limits that leaves a problem without a design, with the other limits lifted.
 *
 * <p>A design that exists once some limits are lifted breaks a few of them, and every conflict must hold one of those.
 * So the smallest set that meets all such breaches so far is tried next: it either has no design, and is a smallest
 * conflict, or its design adds a new breach. The speeds, tolerance, drive and formula are the question itself and are
 * never lifted; the tolerance and the drive are named too when easing them would end the conflict.
 */
final class Diagnosis {
    private static final List<Double> WIDE_FACTORS = List.of(1.35, 2.7);
    private static final List<Limit> LIFTABLE = Arrays.stream(Limit.values())
            .filter(limit -> limit != Limit.TOLERANCE)
            .toList();
    private static final List<Set<Limit>> SMALLEST_FIRST = IntStream.range(0, 1 << LIFTABLE.size())
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .map(Diagnosis::limitsOf)
            .toList();

    private final Problem problem;
    private final Trials trials;
    private final List<Set<Limit>> breaches = new ArrayList<>();
    private boolean provedSmallest = true;

    Diagnosis(Problem problem, Trials trials) {
        this.problem = problem;
        this.trials = trials;
    }

    /** The conflict, without remedies. */
    Conflict conflict() {
        List<Reason> reasons = new Arithmetic(problem).reasons();
        // A sum that rests on one limit needs no search to be a smallest conflict.
        for (Reason reason : reasons) {
            if (reason.rules().stream().filter(rule -> rule != Rule.INPUT_SPEED).count() <= 1) return stated(reason);
        }
        Set<Limit> limits = smallestConflict();
        if (!reasons.isEmpty() && limits.size() >= 2) return stated(reasons.get(0));

        Problem bare = keepingOnly(limits);
        List<Rule> rules = new ArrayList<>(limits.stream().map(Limit::rule).toList());
        List<String> demands = new ArrayList<>(
                limits.stream().map(limit -> limit.demand(problem)).toList());
        if (!(problem.drive() instanceof Drive.Free) && trials.isSolvable(withFreeDrive(bare))) {
            rules.add(Rule.INPUT_SPEED);
            demands.add(driveDemand());
        }
        if (!problem.duty().relative()
                && !limits.contains(Limit.CLEARANCE)
                && trials.isSolvable(bare.without(ProblemSettings.POWER))) {
            rules.add(Rule.MODULE);
            demands.add("modules of at most 50 mm for "
                    + Decimals.significant(problem.duty().powerKw(), 4) + " kW");
        }
        if (rules.isEmpty() || isTooTight(bare)) rules.add(Rule.TOLERANCE);
        Collections.sort(rules);
        return new Conflict(rules, sentence(demands), List.of());
    }

    /** The conflict as far as arithmetic shows it, with no search. */
    Conflict atAGlance() {
        List<Reason> reasons = new Arithmetic(problem).reasons();
        if (!reasons.isEmpty()) return stated(reasons.get(0));
        List<Rule> all = Arrays.stream(Limit.values()).map(Limit::rule).sorted().toList();
        return new Conflict(all, opening() + " and meets every rule.", List.of());
    }

    private Set<Limit> smallestConflict() {
        for (Set<Limit> kept : SMALLEST_FIRST) {
            if (kept.size() == LIFTABLE.size()) break;
            if (breaches.stream().anyMatch(breach -> Collections.disjoint(breach, kept))) continue;
            Outcome outcome = tryKeeping(kept);
            if (outcome.status() == Status.INFEASIBLE) return kept;
            provedSmallest &= outcome.best().isPresent();
            breaches.add(outcome.best().map(this::breachesOf).orElseGet(() -> allBut(kept)));
        }
        return allBut(Set.of());
    }

    /** Limits that are lifted all the way make large tables, so a design is first sought with them merely wide. */
    private Outcome tryKeeping(Set<Limit> kept) {
        for (double factor : WIDE_FACTORS) {
            Outcome outcome = trials.any(Limit.widen(problem, allBut(kept), factor));
            if (outcome.best().isPresent()) return outcome;
        }
        return trials.any(keepingOnly(kept));
    }

    private Problem keepingOnly(Set<Limit> kept) {
        return Limit.widen(problem, allBut(kept), Limit.ALL_THE_WAY);
    }

    private Set<Limit> breachesOf(Design design) {
        List<Rule> broken = Checker.check(problem, Checker.draftOf(problem, design)).violations().stream()
                .map(Violation::rule)
                .toList();
        Set<Limit> limits = allBut(Set.of());
        limits.removeIf(limit -> !broken.contains(limit.rule()));
        return limits;
    }

    private boolean isTooTight(Problem bare) {
        Problem customary = bare.without(ProblemSettings.TOLERANCE);
        return (customary.tolerancePct() > problem.tolerancePct() && trials.isSolvable(customary))
                || withExactSeries(bare).filter(trials::isSolvable).isPresent();
    }

    /** The problem with evenly stepped targets in place of preferred numbers, whose rounding uses up tolerance. */
    static Optional<Problem> withExactSeries(Problem problem) {
        Problem exact = problem.with(ProblemSettings.SERIES, SeriesChoice.EXACT);
        return Optional.of(exact)
                .filter(changed ->
                        !changed.series().name().equals(problem.series().name()));
    }

    static Problem withFreeDrive(Problem problem) {
        return problem.without(
                ProblemSettings.INPUT, ProblemSettings.MOTOR, ProblemSettings.PULLEYS, ProblemSettings.BELT_SLIP);
    }

    private String driveDemand() {
        Drive drive = problem.drive();
        String slowest = Decimals.significant(drive.rpm(0), 4);
        return drive.speedCount() == 1
                ? "the first shaft at " + slowest + " rpm"
                : "the first shaft between " + slowest + " and "
                        + Decimals.significant(drive.rpm(drive.speedCount() - 1), 4) + " rpm, as standard pulleys give";
    }

    private String sentence(List<String> demands) {
        if (demands.isEmpty()) {
            return opening() + ", whatever the other limits: no teeth, up to " + ProblemSettings.LARGEST_TOOTH_SUM
                    + " on a pair, follow these targets so closely.";
        }
        return opening() + " with " + Words.list(demands, "and") + "."
                + (provedSmallest ? "" : " Fewer of these rules may conflict too; the search for them was cut short.");
    }

    private String opening() {
        return "No gearbox" + problem.scheme().map(scheme -> " of " + scheme).orElse("") + " holds all "
                + problem.speeds() + " speeds within ±" + Limit.TOLERANCE.value(problem);
    }

    private static Conflict stated(Reason reason) {
        return new Conflict(reason.rules(), reason.sentence(), List.of());
    }

    private static Set<Limit> allBut(Set<Limit> kept) {
        Set<Limit> rest = EnumSet.copyOf(LIFTABLE);
        rest.removeAll(kept);
        return rest;
    }

    private static Set<Limit> limitsOf(int bits) {
        Set<Limit> limits = EnumSet.copyOf(LIFTABLE);
        limits.removeIf(limit -> (bits >> LIFTABLE.indexOf(limit) & 1) == 0);
        return limits;
    }
}
