package gearbox.report.speedbox;

import gearbox.report.Table;
import gearbox.setting.Decimals;
import gearbox.setting.Words;
import gearbox.speedbox.Comparison;
import gearbox.speedbox.Conflict;
import gearbox.speedbox.Design;
import gearbox.speedbox.Measure;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Remedy;
import gearbox.speedbox.Violation;
import java.util.List;
import java.util.stream.IntStream;

/** The text that {@code series}, {@code design}, {@code check} and {@code compare} print. */
public final class OutcomeText {
    private static final int FRONT_ROWS = 12;

    private final StringBuilder text = new StringBuilder();
    private final Problem problem;

    private OutcomeText(Problem problem) {
        this.problem = problem;
        problem.name().ifPresent(name -> line(Words.printable(name)));
        line(Wording.series(problem));
        problem.movedEnds().ifPresent(this::line);
    }

    public static String of(Problem problem) {
        Table table = new Table().numbers("No.", "Target rpm", "From", "To");
        double share = problem.tolerancePct() / 100;
        for (double target : problem.series().targetsRpm()) {
            table.row(
                    table.rows().size() + 1,
                    Decimals.significant(target, 5),
                    Decimals.fixed(target * (1 - share), 2),
                    Decimals.fixed(target * (1 + share), 2));
        }
        return new OutcomeText(problem).table(table).toString();
    }

    public static String of(Outcome outcome) {
        OutcomeText out = new OutcomeText(outcome.problem()).line(Wording.status(outcome));
        outcome.conflict().ifPresent(out::conflict);
        List<Design> designs = outcome.designs();
        if (designs.isEmpty()) return out.toString();
        if (designs.size() > 1) out.list(designs, outcome.front());
        // Of several checked designs, the one to look at is the first that fails.
        Design shown =
                designs.stream().filter(design -> !design.isValid()).findFirst().orElse(designs.get(0));
        if (designs.size() > 1) out.line("").line("Design " + (designs.indexOf(shown) + 1) + " in full:");
        if (outcome.conflict().isPresent()) {
            out.line("").line("Exceptional case: the design that exceeds the limits least.");
        }
        return out.design(shown).sizing().toString();
    }

    public static String of(Comparison comparison) {
        OutcomeText out = new OutcomeText(comparison.problem())
                .line(comparison.verdict())
                .table(DesignTables.comparison(comparison));
        List<String> reasons = comparison.entries().stream()
                .flatMap(
                        entry -> entry
                                .outcome()
                                .conflict()
                                .map(conflict -> "  " + entry.formula() + ": " + conflict.message())
                                .stream())
                .toList();
        if (!reasons.isEmpty()) out.line("").line("Schemes that cannot work:");
        reasons.forEach(out::line);
        return out.sizing().toString();
    }

    private void conflict(Conflict conflict) {
        line("").line("In conflict: " + Wording.rules(conflict) + ".").line(conflict.message());
        if (conflict.remedies().isEmpty()) return;
        line("").line("Remedies, each solved:");
        for (Remedy remedy : conflict.remedies()) line("  - " + Wording.remedy(remedy));
    }

    private void list(List<Design> designs, boolean front) {
        List<Integer> rows = front
                ? selection(designs)
                : IntStream.range(0, designs.size()).boxed().toList();
        table(DesignTables.list(designs, rows));
        if (rows.size() < designs.size()) {
            line("  Shown: " + rows.size() + " of " + designs.size() + " points; --format json lists them all.");
        }
    }

    /** Both ends of the front and, for even steps of deviation between them, the cheapest design that is within each. */
    private static List<Integer> selection(List<Design> front) {
        int last = front.size() - 1;
        if (last < FRONT_ROWS) return IntStream.rangeClosed(0, last).boxed().toList();
        double loosest = front.get(0).deviationPct();
        double step = (loosest - front.get(last).deviationPct()) / (FRONT_ROWS - 1);
        return IntStream.range(0, FRONT_ROWS)
                .map(row -> IntStream.range(0, last)
                        .filter(index -> front.get(index).deviationPct() <= loosest - row * step)
                        .findFirst()
                        .orElse(last))
                .distinct()
                .boxed()
                .toList();
    }

    private OutcomeText design(Design design) {
        line("").line("Formula " + design.formula() + "; " + Wording.drive(problem, design));
        line("Mass " + Measure.MASS.withUnit(design.massKg()) + ", worst deviation "
                + Measure.DEVIATION.withUnit(design.deviationPct()) + ", tooth sum " + design.toothSum());
        line("Centre distance " + Measure.CENTRE_DISTANCE.withUnit(design.centreMm()) + ", " + Wording.size(design));
        table(DesignTables.stages(design)).table(DesignTables.speeds(design)).table(DesignTables.shafts(design));
        if (!design.isValid()) line("").line("Broken rules:");
        for (Violation violation : design.violations()) {
            line("  " + violation.rule().key() + ": " + violation.message());
        }
        return this;
    }

    private OutcomeText sizing() {
        return line("").line(Wording.sizing(problem.duty())).line(Wording.disclaimer());
    }

    private OutcomeText table(Table table) {
        text.append('\n').append(table);
        return this;
    }

    private OutcomeText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
