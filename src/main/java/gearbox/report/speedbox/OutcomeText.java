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

/** The text that {@code series}, {@code design}, {@code check} and {@code compare} print. */
public final class OutcomeText {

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
        Design shown = designs.get(outcome.featured());
        if (designs.size() > 1) out.line("").line("Design " + (outcome.featured() + 1) + " in full:");
        if (outcome.conflict().isPresent()) {
            out.line("").line("Exceptional case: of the designs found, this exceeds the limits least.");
        }
        return out.design(shown).sizing().toString();
    }

    public static String of(Comparison comparison) {
        OutcomeText out = new OutcomeText(comparison.problem())
                .line(comparison.verdict())
                .table(DesignTables.comparison(comparison));
        List<String> reasons = Wording.reasons(comparison);
        if (!reasons.isEmpty()) out.line("").line("Schemes that cannot work:");
        reasons.forEach(reason -> out.line("  " + reason));
        return out.sizing().toString();
    }

    private void conflict(Conflict conflict) {
        line("").line("In conflict: " + Wording.rules(conflict) + ".").line(conflict.message());
        if (conflict.remedies().isEmpty()) return;
        line("").line("Remedies, each solved:");
        for (Remedy remedy : conflict.remedies()) line("  - " + Wording.remedy(remedy));
    }

    private void list(List<Design> designs, boolean front) {
        List<Integer> rows = DesignTables.rowsToList(designs, front);
        table(DesignTables.list(designs, rows));
        if (rows.size() < designs.size()) {
            line("  Shown: " + rows.size() + " of " + designs.size() + " points; --format json lists them all.");
        }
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
