package gearbox.search.explain;

import gearbox.speedbox.Problem;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Widens the limits of an impossible problem as little as will give a design.
 *
 * <p>First all limits widen by one factor, the least that works, which makes the worst breach as small as it can be.
 * Then each limit in turn goes back as far as it can. The tolerance takes part only if that at least halves the
 * excess, and straddle and clearance are switched off only when nothing else works.
 */
final class Relaxation {
    private static final double WIDEST = 30;
    private static final List<Limit> TEETH_AND_RATIOS = List.of(
            Limit.MIN_TOOTH_GAP,
            Limit.MIN_TEETH,
            Limit.MAX_TOOTH_SUM,
            Limit.MAX_RATIO,
            Limit.MIN_RATIO,
            Limit.MAX_RANGE);
    private static final List<List<Limit>> SWITCHED_OFF =
            List.of(List.of(), List.of(Limit.STRADDLE), List.of(Limit.STRADDLE, Limit.CLEARANCE));
    /** What a designer would least like to give up goes back first. */
    private static final List<Limit> RESTORING_ORDER = List.of(
            Limit.CLEARANCE,
            Limit.TOLERANCE,
            Limit.MIN_TOOTH_GAP,
            Limit.MIN_TEETH,
            Limit.STRADDLE,
            Limit.MAX_TOOTH_SUM,
            Limit.MAX_RATIO,
            Limit.MIN_RATIO,
            Limit.MAX_RANGE);

    private final Problem problem;
    private final Trials trials;
    private final Map<Limit, Double> factors = new EnumMap<>(Limit.class);

    private Relaxation(Problem problem, Trials trials) {
        this.problem = problem;
        this.trials = trials;
    }

    /** The widened problem, which has a design, if one is found. */
    static Optional<Problem> of(Problem problem, Trials trials) {
        Relaxation relaxation = new Relaxation(problem, trials);
        if (SWITCHED_OFF.stream().noneMatch(relaxation::widenTogether)) return Optional.empty();
        RESTORING_ORDER.forEach(relaxation::restoreWholly);
        RESTORING_ORDER.forEach(relaxation::restoreInPart);
        return Optional.of(relaxation.widened(Limit.TOLERANCE, relaxation.factors.getOrDefault(Limit.TOLERANCE, 1.0)));
    }

    private boolean widenTogether(List<Limit> switches) {
        Problem base = Limit.widen(problem, switches, Limit.ALL_THE_WAY);
        Set<Limit> limits = EnumSet.copyOf(TEETH_AND_RATIOS);
        OptionalDouble strict = trials.leastFactor(factor -> Limit.widen(base, TEETH_AND_RATIOS, factor), WIDEST);
        limits.add(Limit.TOLERANCE);
        double worthwhile = strict.isPresent() ? 1 + (strict.getAsDouble() - 1) / 2 : WIDEST;
        OptionalDouble loose = trials.leastFactor(factor -> Limit.widen(base, limits, factor), worthwhile);
        if (loose.isEmpty()) limits.remove(Limit.TOLERANCE);
        OptionalDouble least = loose.isPresent() ? loose : strict;
        if (least.isEmpty()) return false;
        limits.addAll(switches);
        limits.forEach(limit -> factors.put(limit, least.getAsDouble()));
        return true;
    }

    private void restoreWholly(Limit limit) {
        if (factors.containsKey(limit) && trials.isSolvable(widened(limit, 1))) factors.remove(limit);
    }

    private void restoreInPart(Limit limit) {
        Double now = factors.get(limit);
        if (now == null || limit.isSwitch()) return;
        trials.leastFactor(factor -> widened(limit, factor), now).ifPresent(least -> factors.put(limit, least));
    }

    /** The problem with every limit at its factor, but one at another. */
    private Problem widened(Limit changed, double factor) {
        Problem wider = problem;
        for (Limit limit : Limit.values()) {
            wider = limit.widen(wider, limit == changed ? factor : factors.getOrDefault(limit, 1.0));
        }
        return wider;
    }
}
