package gearbox.mesh;

/**
 * The rack that defines a family of involute gears, all of which mesh with one another.
 *
 * @param moduleMm the normal module m_n
 * @param pressureAngleRad the normal pressure angle α_n
 * @param helixAngleRad β, which is 0 for spur teeth
 * @param addendum in modules
 * @param dedendum in modules
 */
public record BasicRack(
        double moduleMm, double pressureAngleRad, double helixAngleRad, double addendum, double dedendum) {
    /** The radius of the root fillet, in modules. */
    private static final double FILLET = 0.4;

    public BasicRack {
        if (!(Double.isFinite(moduleMm) && moduleMm > 0)) {
            throw new IllegalArgumentException("module must be finite and above 0 mm, got " + moduleMm);
        }
        if (!(pressureAngleRad > 0 && pressureAngleRad < Math.PI / 2)) {
            throw new IllegalArgumentException("pressure angle must be acute, got " + pressureAngleRad + " rad");
        }
        if (!(helixAngleRad >= 0 && helixAngleRad < Math.PI / 2)) {
            throw new IllegalArgumentException("helix angle must be 0 or acute, got " + helixAngleRad + " rad");
        }
        if (!(addendum > 0 && dedendum > 0)) {
            throw new IllegalArgumentException(
                    "addendum and dedendum must be above 0, got " + addendum + " and " + dedendum);
        }
    }

    public boolean helical() {
        return helixAngleRad > 0;
    }

    /** The fillet, in modules, at which the two corners of a cutter's tooth run into one; negative if it is pointed. */
    double largestFillet() {
        double halfLand = Math.PI / 4 - dedendum * Math.tan(pressureAngleRad);
        return halfLand * Math.cos(pressureAngleRad) / (1 - Math.sin(pressureAngleRad));
    }

    /** The standard root fillet, or the largest that fits. */
    public double filletMm() {
        return moduleMm * Math.min(FILLET, largestFillet());
    }

    /** m_t = m_n / cos β. */
    public double transverseModuleMm() {
        return moduleMm / Math.cos(helixAngleRad);
    }

    /** tan α_t = tan α_n / cos β. */
    public double transversePressureAngleRad() {
        return Math.atan(Math.tan(pressureAngleRad) / Math.cos(helixAngleRad));
    }

    /** p_t = π m_t. */
    public double circularPitchMm() {
        return Math.PI * transverseModuleMm();
    }

    /** p_bt = p_t cos α_t. */
    public double basePitchMm() {
        return circularPitchMm() * Math.cos(transversePressureAngleRad());
    }
}
