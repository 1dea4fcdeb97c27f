package gearbox.speedbox;

/**
 * The two pulleys of a belt drive.
 *
 * @param motorMm the diameter of the pulley on the motor
 * @param shaftMm the diameter of the pulley on the first shaft
 */
public record Pulleys(double motorMm, double shaftMm) {}
