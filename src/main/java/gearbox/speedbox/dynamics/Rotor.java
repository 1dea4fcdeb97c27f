package gearbox.speedbox.dynamics;

import gearbox.speedbox.Gear;

/**
 * A plain steel shaft on two rigid bearings, taken as one mass on one spring with all its gears at mid-span. That
 * place gives the lowest frequency; soft bearings, a pulley or a chuck, which are left out, would lower it further.
 */
public record Rotor(double diameterMm, double spanMm, double gearsKg) {
    /** E of steel, in N/mm². */
    public static final double ELASTIC_MODULUS = 210_000;

    /** ζ, assumed for a steel shaft in rolling bearings. */
    public static final double DAMPING_RATIO = 0.02;

    /** Balance grade G 6.3: eccentricity times angular speed, in mm/s. */
    public static final double BALANCE_GRADE = 6.3;

    /** By Rayleigh's method, with the static curve of a central load, this share of a beam moves with its middle. */
    private static final double MOVING_SHARE = 17.0 / 35;

    public Rotor {
        if (!(diameterMm > 0 && spanMm > 0 && gearsKg >= 0)) {
            throw new IllegalArgumentException(
                    "not a rotor: " + diameterMm + " mm thick, " + spanMm + " mm long, with " + gearsKg + " kg");
        }
    }

    public double shaftKg() {
        return Gear.STEEL_KG_PER_MM3 * Math.PI / 4 * diameterMm * diameterMm * spanMm;
    }

    /** m = gears + 17/35 of the shaft. */
    public double movingKg() {
        return gearsKg + MOVING_SHARE * shaftKg();
    }

    /** I = π d⁴ / 64. */
    public double secondMomentMm4() {
        return Math.PI * Math.pow(diameterMm, 4) / 64;
    }

    /** k = 48 E I / L³. */
    public double stiffnessNPerMm() {
        return 48 * ELASTIC_MODULUS * secondMomentMm4() / Math.pow(spanMm, 3);
    }

    /** f = √(k/m) / 2π, with k in N/m. */
    public double bendingFrequencyHz() {
        return Math.sqrt(1000 * stiffnessNPerMm() / movingKg()) / (2 * Math.PI);
    }

    public double criticalRpm() {
        return 60 * bendingFrequencyHz();
    }

    /** V = 1 / √((1 − r²)² + (2ζr)²), where r is the speed over the critical one: deflection over static deflection. */
    public double magnification(double rpm) {
        double ratio = rpm / criticalRpm();
        return 1 / Math.hypot(1 - ratio * ratio, 2 * DAMPING_RATIO * ratio);
    }

    /** U = 1000 · G · M / Ω, with M the whole mass of shaft and gears. */
    public double allowedUnbalanceGmm(double rpm) {
        return 1000 * BALANCE_GRADE * (gearsKg + shaftKg()) / (rpm * Math.PI / 30);
    }

    /** x = (U/m) · r² · V: how far the allowed unbalance throws the middle of the shaft. A g·mm per kg is a µm. */
    public double whirlMicrons(double rpm) {
        double ratio = rpm / criticalRpm();
        return allowedUnbalanceGmm(rpm) / movingKg() * ratio * ratio * magnification(rpm);
    }
}
