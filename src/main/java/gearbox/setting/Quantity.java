package gearbox.setting;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** Reads a number with an optional unit as people type it: "1440 rpm", "2,25 kW", "1 440", "1/4". */
final class Quantity {
    private static final int LONGEST_TEXT = 100;
    private static final String DIGITS =
            "(?:\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d+)?|[.,]?\\d[\\d.,]*)(?:[eE][+-]?\\d{1,2})?";
    private static final Pattern FORM = Pattern.compile("([+-]?) ?(" + DIGITS + ")(?: ?/ ?(" + DIGITS + "))? ?(.*)");
    private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]?\\d*(?:[eE].*)?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private Quantity() {}

    /**
     * The value in the unit, if the raw value is a number that is allowed.
     *
     * <p>"1,440" has two readings. When both are allowed the text is refused. "1.440" counts as having two only when
     * {@code pointMayGroup}, since a reduction of 6.931 or a module of 3.125 is written that way every day.
     */
    static Optional<BigFraction> read(Object raw, Unit unit, Predicate<BigFraction> allowed, boolean pointMayGroup) {
        if (raw instanceof BigFraction exact) return Optional.of(exact).filter(allowed);
        String text = Words.tidy(raw.toString()).replace('−', '-').replace('⁄', '/');
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST_TEXT || !form.matches()) return Optional.empty();
        Optional<BigFraction> scale = scale(form, unit);
        if (scale.isEmpty()) return Optional.empty();

        String digits = form.group(2).replaceAll("[ '’]", "");
        Optional<BigFraction> decimal = asDecimal(digits).map(scale.get()::multiply);
        Optional<BigFraction> grouped = asGrouped(digits).map(scale.get()::multiply);
        if (decimal.isEmpty() || grouped.isEmpty()) {
            return decimal.or(() -> grouped).filter(allowed);
        }

        // A program's 1.234 is a decimal. None writes a trailing zero, so 1.440 came from a person.
        boolean fromProgram = raw instanceof Number && !digits.endsWith("0");
        boolean mayGroup = !fromProgram && (pointMayGroup || digits.contains(","));
        if (mayGroup && allowed.test(grouped.get())) throw ambiguous(digits);
        return decimal.filter(allowed);
    }

    /** The sign, the unit's factor and the divisor of a fraction, as one multiplier. */
    private static Optional<BigFraction> scale(Matcher form, Unit unit) {
        Optional<BigFraction> divisor = form.group(3) == null
                ? Optional.of(BigFraction.ONE)
                : asDecimal(form.group(3)).filter(value -> value.getNumerator().signum() != 0);
        int sign = form.group(1).equals("-") ? -1 : 1;
        return divisor.flatMap(by ->
                unit.factorOf(form.group(4)).map(factor -> factor.multiply(sign).divide(by)));
    }

    private static Optional<BigFraction> asDecimal(String digits) {
        if (!DECIMAL.matcher(digits).matches()) return Optional.empty();
        return Optional.of(Decimals.exact(new BigDecimal(digits.replace(',', '.'))));
    }

    private static Optional<BigFraction> asGrouped(String digits) {
        Matcher grouped = GROUPED.matcher(digits);
        return grouped.matches() ? asDecimal(digits.replace(grouped.group(1), "")) : Optional.empty();
    }

    private static ValueType.Unreadable ambiguous(String digits) {
        String decimal =
                new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString();
        String unmistakable = decimal.matches("\\d+\\.\\d{3}") ? decimal + "0" : decimal;
        return new ValueType.Unreadable("is ambiguous, as the mark may group thousands or start decimals; write "
                + digits.replaceAll("[.,]", "") + " or " + unmistakable);
    }
}
