package gearbox.mesh;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The involute function, inv α = tan α − α: the polar angle of the involute where its pressure angle is α. */
final class Involute {
    private static final double STEEPEST_RAD = Math.toRadians(89.9);

    private Involute() {}

    static double of(double angleRad) {
        return Math.tan(angleRad) - angleRad;
    }

    /** The angle whose involute function has this value, which must not be negative. */
    static double inverse(double value) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(500, angle -> of(angle) - value, 0, STEEPEST_RAD);
    }
}
