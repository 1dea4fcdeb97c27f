package gearbox.speedbox.sweep;

import gearbox.setting.Internal;
import java.util.Optional;

/** As much of an {@link Answer} as is counted and drawn, and as can be read back from a file of rows. */
@Internal
public record Verdict(String status, Optional<Winner> winner) {

    /** The best design that was found. */
    public record Winner(String formula, double massKg) {}
}
