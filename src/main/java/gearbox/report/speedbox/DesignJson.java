package gearbox.report.speedbox;

import gearbox.report.Json;
import gearbox.speedbox.Design;
import gearbox.speedbox.Measure;
import gearbox.speedbox.OuterSize;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Shaft;
import gearbox.speedbox.Speed;
import gearbox.speedbox.Stage;
import gearbox.speedbox.Violation;
import gearbox.speedbox.dynamics.Rotor;
import gearbox.speedbox.dynamics.ShaftDynamics;
import java.util.List;
import java.util.stream.IntStream;

/** One design as JSON. */
public final class DesignJson {
    private DesignJson() {}

    public static Json of(Problem problem, Design design) {
        Json json = Json.object()
                .put("formula", design.formula())
                .put("inputRpm", design.inputRpm())
                .put("pulleysMm", design.pulleys().map(pulleys -> List.of(pulleys.motorMm(), pulleys.shaftMm())))
                .put("relative", problem.duty().relative());
        for (Measure measure : Measure.values()) json.put(measure.field(), measure.of(design));
        OuterSize size = design.outerSize();
        return json.put("outerSizeMm", List.of(size.lengthMm(), size.widthMm(), size.heightMm()))
                .put("stages", Json.array(design.stages(), DesignJson::of))
                .put(
                        "shafts",
                        Json.array(
                                ShaftDynamics.of(design),
                                running -> of(design.shafts().get(running.number() - 1), running)))
                .put("speeds", Json.array(design.speeds(), DesignJson::of))
                .put("violations", Json.array(design.violations(), DesignJson::of))
                .put("warnings", ShaftDynamics.warnings(design, problem.duty()));
    }

    private static Json of(Stage stage) {
        return Json.object()
                .put("characteristic", stage.characteristic())
                .put("moduleMm", stage.moduleMm())
                .put("faceWidthMm", stage.faceWidthMm())
                .put("centreMm", stage.centreMm())
                .put(
                        "pairs",
                        IntStream.range(0, stage.pairs().size())
                                .mapToObj(pair -> pair(stage, pair))
                                .toList());
    }

    /** A pair has a module of its own only where it differs from its stage's. */
    private static Json pair(Stage stage, int pair) {
        Json json = Json.object()
                .put("driver", stage.pairs().get(pair).driver())
                .put("driven", stage.pairs().get(pair).driven());
        double module = stage.modulesMm().get(pair);
        return module == stage.moduleMm() ? json : json.put("moduleMm", module);
    }

    private static Json of(Shaft shaft, ShaftDynamics running) {
        Rotor rotor = running.rotor();
        return Json.object()
                .put("diameterMm", shaft.diameterMm())
                .put("torqueNm", shaft.torqueNm())
                .put("speedsRpm", shaft.speedsRpm())
                .put("pitchLineSpeedMps", running.pitchLineSpeedMps())
                .put("meshFrequenciesHz", running.meshFrequenciesHz())
                .put("stiffnessNPerMm", rotor.stiffnessNPerMm())
                .put("movingMassKg", rotor.movingKg())
                .put("bendingFrequencyHz", rotor.bendingFrequencyHz())
                .put("criticalRpm", rotor.criticalRpm())
                .put("criticalMarginPct", running.marginPct())
                .put("dampingRatio", Rotor.DAMPING_RATIO)
                .put("magnification", rotor.magnification(running.topRpm()))
                .put("allowedUnbalanceGmm", rotor.allowedUnbalanceGmm(running.topRpm()))
                .put("whirlMicrons", rotor.whirlMicrons(running.topRpm()));
    }

    private static Json of(Speed speed) {
        return Json.object()
                .put("targetRpm", speed.targetRpm())
                .put("actualRpm", speed.actualRpm())
                .put("deviationPct", speed.deviationPct())
                .put("route", speed.route());
    }

    private static Json of(Violation violation) {
        return Json.object().put("rule", violation.rule().key()).put("message", violation.message());
    }
}
