package gearbox.train.synthesis;

import gearbox.setting.Internal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/** Rounds a limit that is a fraction to the whole number of teeth that keeps it. */
@Internal
public final class Whole {
    /** Beyond any count of teeth, yet safe to add to and to give to Choco. */
    public static final int UNLIMITED = 1_000_000;

    private Whole() {}

    /** The greatest whole number not above the value, held within 0 and {@link #UNLIMITED}. */
    public static int floor(BigFraction value) {
        return held(value.getNumerator().divide(value.getDenominator()));
    }

    /** The least whole number not below the value, held within 0 and {@link #UNLIMITED}. */
    public static int ceiling(BigFraction value) {
        BigInteger divisor = value.getDenominator();
        return held(value.getNumerator().add(divisor).subtract(BigInteger.ONE).divide(divisor));
    }

    private static int held(BigInteger whole) {
        return whole.max(BigInteger.ZERO).min(BigInteger.valueOf(UNLIMITED)).intValue();
    }
}
