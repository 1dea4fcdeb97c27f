package gearbox.train;

import gearbox.setting.BadInputException;
import gearbox.setting.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.math3.fraction.BigFraction;

/** Tests and converts the fractions of a train, whose terms may have hundreds of digits. */
public final class Exact {
    private static final double LARGEST = 1e280;
    private static final int DIGITS_SHOWN = 6;

    private Exact() {}

    public static int sign(BigFraction value) {
        return value.getNumerator().signum();
    }

    public static boolean isZero(BigFraction value) {
        return sign(value) == 0;
    }

    public static boolean isWhole(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE);
    }

    /** The nearest double. {@link BigFraction#doubleValue} overflows when just one of the terms does. */
    public static double toDouble(BigFraction value) {
        double nearest = new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
        if (Math.abs(nearest) > LARGEST) {
            throw new BadInputException("gears", "the ratios multiply to more than 1e280; check the teeth");
        }
        return nearest;
    }

    public static String shown(BigFraction value) {
        return shown(toDouble(value));
    }

    /** To six significant digits, with an exponent when the number is very large or small. */
    public static String shown(double value) {
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-5 && size < 1e12)) return Decimals.significant(value, DIGITS_SHOWN);
        return BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS_SHOWN))
                .stripTrailingZeros()
                .toString();
    }
}
