package gearbox.speedbox;

import gearbox.setting.Internal;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The teeth of two gears in mesh.
 *
 * @param driver teeth of the gear nearer the input
 * @param driven teeth of the gear nearer the spindle
 */
public record GearPair(int driver, int driven) {
    /** Refuses a gear without teeth. */
    public GearPair {
        if (driver < 1 || driven < 1) {
            throw new IllegalArgumentException("teeth must be at least 1, got " + driver + "/" + driven);
        }
    }

    /** The speed of the driven gear over that of the driver. */
    public double ratio() {
        return (double) driver / driven;
    }

    @Internal
    public BigFraction exactRatio() {
        return new BigFraction(driver, driven);
    }

    /** The teeth of both gears together. */
    public int toothSum() {
        return driver + driven;
    }

    @Override
    public String toString() {
        return driver + "/" + driven;
    }
}
