package gearbox.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * One side of a tooth in the transverse section. That of an external gear is what a rack cutter leaves: the involute, and
 * below it the curve swept by the cutter's rounded tip, with any undercut. An internal gear has plain corners at its root.
 */
public final class Flank {
    private static final int FILLET_STEPS = 12;
    private static final int INVOLUTE_STEPS = 24;

    private final InvoluteGear gear;
    private final BasicRack rack;

    /** A point of a flank, by its radius and its angle from the middle of the tooth. */
    public record Polar(double radiusMm, double angleRad) {}

    private Flank(InvoluteGear gear) {
        this.gear = gear;
        this.rack = gear.rack();
    }

    /** The points from root to tip. */
    public static List<Polar> of(InvoluteGear gear) {
        Flank flank = new Flank(gear);
        double tipMm = gear.tipDiameterMm() / 2;
        List<Polar> points = gear.internal() ? new ArrayList<>() : flank.fillet();
        points.removeIf(point -> point.radiusMm() > tipMm);
        double startMm = points.isEmpty()
                ? gear.rootDiameterMm() / 2
                : points.get(points.size() - 1).radiusMm();
        double endMm = lastWhere(radius -> gear.halfThicknessRad(2 * radius) > 0, startMm, tipMm);
        for (int step = points.isEmpty() ? 0 : 1; step <= INVOLUTE_STEPS; step++) {
            // The involute bends most near the base circle, so the steps are shortest at the inner end.
            double share = (double) step / INVOLUTE_STEPS;
            double radius = startMm + (endMm - startMm) * (gear.internal() ? share * (2 - share) : share * share);
            points.add(new Polar(radius, Math.min(Math.PI / gear.teeth(), gear.halfThicknessRad(2 * radius))));
        }
        return points;
    }

    /** The cutter's tip works from where its normal points at the gear's centre round to its straight flank. */
    private List<Polar> fillet() {
        double flankRad = rack.pressureAngleRad();
        boolean cutsInvolute = gear.formRollMm() < 0;
        double endRad =
                cutsInvolute ? lastWhere(normal -> insideInvolute(cutAt(normal)), Math.PI / 2, flankRad) : flankRad;
        List<Polar> points = new ArrayList<>();
        for (int step = 0; step <= FILLET_STEPS; step++) {
            double share = (double) step / FILLET_STEPS;
            points.add(cutAt(Math.PI / 2 + (endRad - Math.PI / 2) * share * (2 - share)));
        }
        return points;
    }

    private boolean insideInvolute(Polar point) {
        double diameterMm = 2 * point.radiusMm();
        return diameterMm < gear.baseDiameterMm() || point.angleRad() < gear.halfThicknessRad(diameterMm);
    }

    /** A point of the cutter cuts when its normal, at this angle to the pitch line, passes through the pitch point. */
    private Polar cutAt(double normalRad) {
        double pitchRadius = gear.pitchDiameterMm() / 2;
        double helixCosine = Math.cos(rack.helixAngleRad());
        double pressureRad = rack.pressureAngleRad();
        double halfLand = rack.moduleMm() * (Math.PI / 4 - rack.dedendum() * Math.tan(pressureRad))
                - rack.filletMm() * (1 - Math.sin(pressureRad)) / Math.cos(pressureRad);
        double onCutter = (halfLand + rack.filletMm() * Math.cos(normalRad)) / helixCosine;
        double depth = depthMm(normalRad);
        double fromPitchPoint = depth * helixCosine / Math.tan(normalRad);
        double rolledRad = (fromPitchPoint - onCutter) / pitchRadius;
        double fromGapRad = Math.atan2(fromPitchPoint, pitchRadius - depth) - rolledRad;
        return new Polar(
                Math.hypot(fromPitchPoint, pitchRadius - depth), Math.max(0, Math.PI / gear.teeth() - fromGapRad));
    }

    /** How far that point of the cutter lies inside the pitch circle's tangent. */
    private double depthMm(double normalRad) {
        return gear.dedendumMm() - rack.filletMm() * (1 - Math.sin(normalRad));
    }

    /** By bisection, the last value on the way from one to the other for which the test holds. */
    private static double lastWhere(DoublePredicate holds, double from, double to) {
        if (holds.test(to)) return to;
        double good = from;
        double bad = to;
        for (int step = 0; step < 60; step++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
