package gearbox.speedbox;

import gearbox.setting.Internal;

/** A standard spur gear of a speed gearbox: what a maker draws, tools and stocks once. */
@Internal
public record Gear(double moduleMm, int teeth) {
    public static final double STEEL_KG_PER_MM3 = 7.85e-6;

    /** d = m·z. */
    public double pitchDiameterMm() {
        return moduleMm * teeth;
    }

    /** r = m (z + 2) / 2. */
    public double tipRadiusMm() {
        return moduleMm * (teeth + 2) / 2;
    }

    public double faceWidthMm() {
        return Stage.WIDTH_IN_MODULES * moduleMm;
    }

    /** As a solid disc of its pitch diameter. */
    public double massKg() {
        return STEEL_KG_PER_MM3 * Math.PI / 4 * pitchDiameterMm() * pitchDiameterMm() * faceWidthMm();
    }
}
