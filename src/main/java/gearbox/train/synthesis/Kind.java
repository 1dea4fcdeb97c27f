package gearbox.train.synthesis;

import gearbox.setting.Setting;
import java.util.List;

/** The kinds of train whose tooth counts can be found. */
public enum Kind {
    PAIR,
    COMPOUND,
    REVERTED,
    PLANETARY,
    CHANGE_GEARS;

    /** The settings that describe a problem of this kind, in the order of its help and its form. */
    public List<Setting<?>> settings() {
        return TeethSettings.of(this);
    }
}
