package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** The exact speed of the first shaft, and the pulleys that give it if there is a belt. */
@Internal
public record InputSpeed(BigFraction rpm, Optional<Pulleys> pulleys) {
    public static InputSpeed of(BigFraction rpm) {
        return new InputSpeed(rpm, Optional.empty());
    }
}
