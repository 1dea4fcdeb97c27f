package gearbox.speedbox;

import gearbox.setting.ValueTypes;

/** The rules that a design can break. Later releases may add more. */
public enum Rule {
    /** The teeth follow the formula or arrangement that was asked for. */
    FORMULA,
    /** The drive can give the speed of the first shaft. */
    INPUT_SPEED,
    /** No pair reduces too much. */
    MIN_RATIO,
    /** No pair steps up too much. */
    MAX_RATIO,
    /** No stage spans too wide a range. */
    MAX_RANGE,
    /** Each sliding stage after the first has a ratio below 1 and one of 1 or more. */
    STRADDLE,
    /** The pairs of a stage share one module and one tooth sum. */
    EQUAL_TOOTH_SUM,
    /** No gear has too few teeth. */
    MIN_TEETH,
    /** No pair has too many teeth. */
    MAX_TOOTH_SUM,
    /** Neighbouring drivers differ enough to slide. */
    MIN_TOOTH_GAP,
    /** Every speed is near its target. */
    TOLERANCE,
    /** Gears miss the neighbouring shafts and keep a rim on their own. */
    CLEARANCE,
    /** Each module is as strong as the method asks. */
    MODULE;

    /** The name in files and results, such as "max-range". */
    public String key() {
        return ValueTypes.spelling(this);
    }
}
