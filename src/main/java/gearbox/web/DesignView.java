package gearbox.web;

import gearbox.drawing.speedbox.LayoutDrawing;
import gearbox.drawing.speedbox.RayDiagram;
import gearbox.report.Json;
import gearbox.report.speedbox.DesignTables;
import gearbox.report.speedbox.Wording;
import gearbox.speedbox.Design;
import gearbox.speedbox.Measure;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Violation;
import gearbox.speedbox.dynamics.ShaftDynamics;
import java.util.List;

/** One picked design, checked, as the page shows it. */
final class DesignView {
    private static final List<Measure> HEADLINE = List.of(
            Measure.MASS, Measure.DEVIATION, Measure.CENTRE_DISTANCE, Measure.TEETH, Measure.SPAN, Measure.VOLUME);

    private DesignView() {}

    static Json of(Request request) {
        Problem problem = Problem.of(request.part("problem"));
        Design design = Picks.checked(problem, request.part("pick"));
        return Json.object()
                .put("formula", design.formula())
                .put("series", Wording.series(problem))
                .put("drive", Wording.drive(problem, design))
                .put("sizing", Wording.sizing(problem.duty()))
                .put("disclaimer", Wording.disclaimer())
                .put("facts", Json.array(HEADLINE, measure -> fact(measure, design)))
                .put("violations", Json.array(design.violations(), DesignView::violation))
                .put("warnings", ShaftDynamics.warnings(design, problem.duty()))
                .put("rayDiagram", RayDiagram.of(problem, design).svg())
                .put("layout", LayoutDrawing.of(problem, design).svg())
                .put("speeds", Blocks.table(DesignTables.speeds(design)))
                .put("stages", Blocks.table(DesignTables.stages(design)))
                .put("shafts", Blocks.table(DesignTables.shafts(design)));
    }

    private static Json fact(Measure measure, Design design) {
        return Json.object()
                .put("label", Fields.label(measure.label()))
                .put("value", measure.withUnit(measure.of(design)))
                .put("number", measure.of(design))
                .put("unit", measure.unit());
    }

    private static Json violation(Violation violation) {
        return Json.object().put("rule", violation.rule().key()).put("message", violation.message());
    }
}
