package gearbox.report.speedbox;

import gearbox.setting.Decimals;
import gearbox.setting.Words;
import gearbox.speedbox.Comparison;
import gearbox.speedbox.Conflict;
import gearbox.speedbox.Design;
import gearbox.speedbox.Drive;
import gearbox.speedbox.Duty;
import gearbox.speedbox.Measure;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.OuterSize;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Remedy;
import gearbox.speedbox.Rule;
import java.util.List;
import java.util.stream.Collectors;

/** The sentences that state a problem and its outcome, in text and on pages alike. */
public final class Wording {
    private Wording() {}

    public static String title(Problem problem) {
        return problem.name().orElse(problem.speeds() + "-speed gearbox");
    }

    public static String series(Problem problem) {
        List<Double> targets = problem.series().targetsRpm();
        String name = problem.series().name();
        return targets.size() + " speeds from " + shown(targets.get(0)) + " to "
                + shown(targets.get(targets.size() - 1))
                + " rpm: " + (name.equals("exact") ? "exact series" : "series " + name) + ", step "
                + Decimals.upTo(problem.series().stepRatio(), 3) + ", tolerance ±"
                + Decimals.upTo(problem.tolerancePct(), 2) + " %";
    }

    public static String status(Outcome outcome) {
        Problem problem = outcome.problem();
        Measure measure = outcome.front()
                ? problem.objective().cost()
                : problem.objective().measure();
        return switch (outcome.status()) {
            case OPTIMAL ->
                outcome.front()
                        ? "Optimal: the whole trade-off of " + measure.label() + " against deviation."
                        : "Optimal: proved to have the least " + measure.label() + " of all valid designs.";
            case BEST_FOUND ->
                "Best found: time ran out before the proof."
                        + outcome.lowerBound().stream()
                                .mapToObj(bound ->
                                        " Lower bound on " + measure.label() + ": " + measure.withUnit(bound) + ".")
                                .collect(Collectors.joining());
            case INFEASIBLE -> "Infeasible: proved that no design meets every rule.";
            case UNKNOWN -> "Unknown: time ran out with no design and no proof. Raise time-limit, or give a formula.";
            case VALID ->
                outcome.designs().size() == 1
                        ? "Valid: the design meets every rule."
                        : "Valid: all " + outcome.designs().size() + " designs meet every rule.";
            case INVALID -> "Invalid: breaks " + brokenRules(outcome.designs()) + ".";
        };
    }

    public static String drive(Problem problem, Design design) {
        String shaft = "first shaft at " + Decimals.significant(design.inputRpm(), 5) + " rpm";
        if (problem.drive() instanceof Drive.Belt belt && design.pulleys().isPresent()) {
            return "motor at " + shown(belt.motorRpm()) + " rpm, belt on pulleys of "
                    + shown(design.pulleys().get().motorMm())
                    + " and " + shown(design.pulleys().get().shaftMm()) + " mm"
                    + (belt.slipPct() > 0 ? " with " + Decimals.upTo(belt.slipPct(), 2) + " % slip, " : ", ") + shaft;
        }
        return shaft + (problem.drive() instanceof Drive.Direct ? ", driven directly" : ", freely chosen");
    }

    public static String size(Design design) {
        OuterSize size = design.outerSize();
        return "span " + Measure.SPAN.withUnit(design.spanMm()) + ", outer size " + Decimals.fixed(size.lengthMm(), 0)
                + " × " + Decimals.fixed(size.widthMm(), 0) + " × " + Decimals.fixed(size.heightMm(), 0) + " mm";
    }

    public static String sizing(Duty duty) {
        String steel = duty.gears().designation()
                + (duty.shafts() == duty.gears()
                        ? ""
                        : " with shafts of " + duty.shafts().designation());
        return duty.relative()
                ? "Sizes are relative, per kW, in " + steel + " and unrounded; give power for real ones."
                : "Sized for " + Decimals.significant(duty.powerKw(), 4) + " kW in " + steel + ".";
    }

    public static String disclaimer() {
        return "This is preliminary sizing by the handbook method, not a rating to ISO 6336.";
    }

    public static String rules(Conflict conflict) {
        return conflict.rules().stream().map(Rule::key).collect(Collectors.joining(", "));
    }

    /** Each scheme that cannot work, with its reason. */
    public static List<String> reasons(Comparison comparison) {
        return comparison.entries().stream()
                .flatMap(entry -> entry.outcome().conflict().stream()
                        .map(conflict -> entry.formula() + ": " + conflict.message()))
                .toList();
    }

    /** A remedy, and the design that shows it to work. */
    public static String remedy(Remedy remedy) {
        Design design = remedy.design();
        String formula = remedy.message().contains(design.formula()) ? "" : design.formula() + ", ";
        return remedy.message() + " (" + formula + Measure.MASS.withUnit(design.massKg()) + ")";
    }

    private static String brokenRules(List<Design> designs) {
        return Words.list(
                designs.stream()
                        .flatMap(design -> design.violations().stream())
                        .map(violation -> violation.rule().key())
                        .distinct()
                        .toList(),
                "and");
    }

    private static String shown(double value) {
        return Decimals.significant(value, 5);
    }
}
