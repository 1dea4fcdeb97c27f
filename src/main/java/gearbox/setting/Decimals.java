package gearbox.setting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;

/** Converts between decimals and exact fractions, and prints numbers the same way in every locale. */
public final class Decimals {
    private Decimals() {}

    /** The fraction that the decimal stands for. */
    public static BigFraction exact(BigDecimal value) {
        return value.scale() >= 0
                ? new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()))
                : new BigFraction(value.toBigIntegerExact());
    }

    /** The fraction that the double prints as: 0.1 is 1/10. */
    public static BigFraction exact(double value) {
        return exact(BigDecimal.valueOf(value));
    }

    /** The nearest double. {@link BigFraction#doubleValue} rounds twice, and can miss it when the terms are long. */
    public static double nearest(BigFraction value) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The fraction as a file holds it without loss: a {@link BigDecimal} if it has one, else text such as "1/3". */
    public static Object plain(BigFraction value) {
        BigDecimal numerator = new BigDecimal(value.getNumerator());
        BigDecimal denominator = new BigDecimal(value.getDenominator());
        // Each factor of 2 or 5 in the denominator adds at most one digit.
        int digits = numerator.precision() + value.getDenominator().bitLength();
        BigDecimal decimal = numerator.divide(denominator, new MathContext(digits));
        return decimal.multiply(denominator).compareTo(numerator) == 0 ? trimmed(decimal) : fraction(value);
    }

    /** "75/2", or "3" for a whole number. */
    public static String fraction(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE)
                ? value.getNumerator().toString()
                : value.getNumerator() + "/" + value.getDenominator();
    }

    /** With exactly so many decimals: "2.50". */
    public static String fixed(double value, int decimals) {
        return rounded(value, decimals).toPlainString();
    }

    /** With exactly so many decimals and a sign: "+2.50". */
    public static String signed(double value, int decimals) {
        BigDecimal rounded = rounded(value, decimals);
        return (rounded.signum() > 0 ? "+" : "") + rounded.toPlainString();
    }

    /** With at most so many decimals: "2.5". */
    public static String upTo(double value, int decimals) {
        return trimmed(rounded(value, decimals)).toPlainString();
    }

    /** With at most so many significant digits, but never fewer than the whole part has: "0.0123", "12345". */
    public static String significant(double value, int digits) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return upTo(value, Math.max(0, digits - (decimal.precision() - decimal.scale())));
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static BigDecimal trimmed(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
