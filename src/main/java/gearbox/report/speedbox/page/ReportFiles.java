package gearbox.report.speedbox.page;

import gearbox.drawing.Drawing;
import gearbox.drawing.speedbox.LayoutDrawing;
import gearbox.drawing.speedbox.RayDiagram;
import gearbox.drawing.speedbox.StructureDiagram;
import gearbox.report.Page;
import gearbox.report.speedbox.OutcomeJson;
import gearbox.speedbox.Comparison;
import gearbox.speedbox.Design;
import gearbox.speedbox.Formula;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files that describe a result, each as its name and its text, to be written to a folder or offered for download.
 * Without a design there are only the report, the JSON and, if a formula was asked for, its structure diagram.
 */
public final class ReportFiles {
    static final String JSON = "design.json";

    private static final String REPORT = "report.html";
    private static final String RAYS = "ray-diagram.svg";
    private static final String STRUCTURE = "structure-diagram.svg";
    private static final String LAYOUT = "layout.svg";
    private static final String DXF = "layout.dxf";
    private static final String PARTS = "parts.csv";
    private static final String COMPARISON = "comparison.json";

    /** Every name that a result can have a file for. */
    public static final List<String> NAMES = List.of(REPORT, RAYS, STRUCTURE, LAYOUT, DXF, PARTS, JSON, COMPARISON);

    private ReportFiles() {}

    /** The files for the design that the text shows in full. */
    public static Map<String, String> of(Outcome outcome) {
        return of(outcome, outcome.featured());
    }

    /** The files for the design at an index of {@code outcome.designs()}. The JSON always holds all of them. */
    public static Map<String, String> of(Outcome outcome, int shown) {
        return files(GearboxPage.of(outcome, shown), outcome, shown);
    }

    /** The files for the first scheme, with the whole ranking in the report and in {@code comparison.json}. */
    public static Map<String, String> of(Comparison comparison) {
        Map<String, String> files =
                files(GearboxPage.of(comparison), comparison.entries().get(0).outcome(), 0);
        files.put(COMPARISON, OutcomeJson.of(comparison).indented());
        return files;
    }

    static Optional<Formula> askedFormula(Problem problem) {
        return problem.scheme().filter(Formula.class::isInstance).map(Formula.class::cast);
    }

    private static Map<String, String> files(Page report, Outcome outcome, int shown) {
        Problem problem = outcome.problem();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(REPORT, report.html());
        if (outcome.designs().isEmpty()) {
            askedFormula(problem)
                    .ifPresent(formula ->
                            files.put(STRUCTURE, StructureDiagram.of(formula).svg()));
        } else {
            Design design = outcome.designs().get(shown);
            Drawing layout = LayoutDrawing.of(problem, design);
            files.put(RAYS, RayDiagram.of(problem, design).svg());
            files.put(STRUCTURE, StructureDiagram.of(design.structure()).svg());
            files.put(LAYOUT, layout.svg());
            files.put(DXF, layout.dxf());
            files.put(PARTS, new PartsList(problem, design).csv());
        }
        files.put(JSON, OutcomeJson.of(outcome).indented());
        return files;
    }
}
