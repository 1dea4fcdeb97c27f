package gearbox.mesh;

/**
 * A cylindrical gear with involute teeth and no backlash, seen in the transverse section.
 *
 * @param shift the profile shift coefficient x. As in ISO 21771, a positive one thickens the teeth of an internal gear
 *     too, and so makes its diameters smaller
 * @param tipShortening how many modules are taken off the addendum, −k
 */
public record InvoluteGear(BasicRack rack, int teeth, boolean internal, double shift, double tipShortening) {
    public InvoluteGear {
        if (teeth < 1) throw new IllegalArgumentException("teeth must be at least 1, got " + teeth);
        if (!Double.isFinite(shift) || !Double.isFinite(tipShortening)) {
            throw new IllegalArgumentException("shift and tip shortening must be finite");
        }
    }

    /** A gear whose tips are at full height. */
    public static InvoluteGear of(BasicRack rack, int teeth, boolean internal, double shift) {
        return new InvoluteGear(rack, teeth, internal, shift, 0);
    }

    /** d = m_t z. */
    public double pitchDiameterMm() {
        return rack.transverseModuleMm() * teeth;
    }

    /** d_b = d cos α_t. */
    public double baseDiameterMm() {
        return pitchDiameterMm() * Math.cos(rack.transversePressureAngleRad());
    }

    /** h_a = m_n (h_a* + x + k). */
    public double addendumMm() {
        return rack.moduleMm() * (rack.addendum() + shift - tipShortening);
    }

    /** h_f = m_n (h_f* − x). */
    public double dedendumMm() {
        return rack.moduleMm() * (rack.dedendum() - shift);
    }

    public double wholeDepthMm() {
        return addendumMm() + dedendumMm();
    }

    public double tipDiameterMm() {
        return pitchDiameterMm() + 2 * side() * addendumMm();
    }

    public double rootDiameterMm() {
        return pitchDiameterMm() - 2 * side() * dedendumMm();
    }

    /** s_t = m_t (π/2 + 2 x tan α_n), along the pitch circle. */
    public double toothThicknessMm() {
        return rack.transverseModuleMm() * (Math.PI / 2 + 2 * shift * Math.tan(rack.pressureAngleRad()));
    }

    /** Along the tip circle; negative when the flanks meet below it. */
    public double tipThicknessMm() {
        return tipDiameterMm() * halfThicknessRad(tipDiameterMm());
    }

    /** z_n = z / cos³ β: the spur gear with the same teeth in the normal section, in the usual approximation. */
    public double virtualTeeth() {
        return teeth / Math.pow(Math.cos(rack.helixAngleRad()), 3);
    }

    /** x_min = h_a* − z sin² α_t / (2 cos β): with less shift, a rack cutter undercuts an external gear. */
    public double leastShift() {
        double sine = Math.sin(rack.transversePressureAngleRad());
        return rack.addendum() - teeth * sine * sine / (2 * Math.cos(rack.helixAngleRad()));
    }

    public boolean undercut() {
        return !internal && shift < leastShift() - 1e-12;
    }

    /**
     * r sin α_t − h_Ff / sin α_t: how far along the line of action from the base circle the involute of an external gear
     * starts. h_Ff is the depth at which the cutter's straight flank ends.
     */
    double formRollMm() {
        double sine = Math.sin(rack.transversePressureAngleRad());
        double straightDepthMm = dedendumMm() - rack.filletMm() * (1 - Math.sin(rack.pressureAngleRad()));
        return pitchDiameterMm() / 2 * sine - straightDepthMm / sine;
    }

    /** ψ_y = s_t/d ± (inv α_t − inv α_y): half the angle that a tooth spans. Radial below the base circle. */
    double halfThicknessRad(double diameterMm) {
        double unwound = Involute.of(rack.transversePressureAngleRad()) - Involute.of(pressureAngleRad(diameterMm));
        return toothThicknessMm() / pitchDiameterMm() + side() * unwound;
    }

    /** cos α_y = d_b / d_y, and 0 inside the base circle. */
    double pressureAngleRad(double diameterMm) {
        return Math.acos(Math.min(1, baseDiameterMm() / diameterMm));
    }

    /** The sign that ISO 21771 gives the number of teeth: −1 for an internal gear. */
    int side() {
        return internal ? -1 : 1;
    }
}
