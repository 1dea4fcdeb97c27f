package gearbox.mesh;

import java.util.Optional;

/**
 * A worm drive and how it runs. Each result is empty when something that it needs is not given.
 *
 * @param speedRpm of the worm
 * @param powerKw put into the worm
 * @param coolingWPerM2 what the housing sheds: its heat transfer coefficient times its temperature rise
 */
public record WormStudy(
        WormDrive drive, Optional<Double> speedRpm, Optional<Double> powerKw, Optional<Double> coolingWPerM2) {

    public Optional<Double> wheelRpm() {
        return speedRpm.map(rpm -> rpm / drive.reduction());
    }

    public Optional<Double> slidingSpeedMps() {
        return speedRpm.map(drive::slidingSpeedMps);
    }

    /** T = P / ω. */
    public Optional<Double> wormTorqueNm() {
        return powerKw.flatMap(power -> speedRpm.map(rpm -> 30_000 * power / (Math.PI * rpm)));
    }

    public Optional<Double> wheelTorqueNm() {
        return wormTorqueNm().map(torque -> torque * drive.reduction() * drive.efficiency());
    }

    public Optional<WormDrive.Forces> forces() {
        return wormTorqueNm().map(drive::forces);
    }

    public Optional<Double> powerLostW() {
        return powerKw.map(power -> 1000 * power * (1 - drive.efficiency()));
    }

    /** A = P_lost / (h ΔT), in steady running. */
    public Optional<Double> housingAreaM2() {
        return powerLostW().flatMap(lost -> coolingWPerM2.map(cooling -> lost / cooling));
    }
}
