package gearbox.speedbox;

import gearbox.setting.ValueTypes;

/** What a search or a check has established. */
public enum Status {
    /** The designs are proved the best. */
    OPTIMAL,
    /** The designs are valid, but time ran out before they were proved the best. */
    BEST_FOUND,
    /** It is proved that no design meets the rules. */
    INFEASIBLE,
    /** Time ran out with nothing found and nothing proved. */
    UNKNOWN,
    /** The checked design meets every rule. */
    VALID,
    /** The checked design breaks a rule. */
    INVALID;

    /** The name in results, such as "best-found". */
    public String key() {
        return ValueTypes.spelling(this);
    }
}
