package gearbox.setting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** Reads a number with an optional unit as people type it: "1440 rpm", "2,25 kW", "1 440", "1/4", "1½ in". */
final class Quantity {
    private static final int LONGEST_TEXT = 100;
    private static final String DIGITS =
            "(?:[1-9]\\d{0,2}(?:[ '’]\\d{3})+(?:[.,]\\d+)?|[.,]?\\d[\\d.,]*)(?:[eE][+-]?\\d{1,2})?";
    private static final Pattern FORM = Pattern.compile("(?<sign>[+-]?) ?(?:(?<whole>\\d+) (?=\\d{1,2}/\\d))?(?<digits>"
            + DIGITS + ")(?: ?/ ?(?<divisor>" + DIGITS + "))? ?(?<unit>.*)");
    private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]?\\d*(?:[eE].*)?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private Quantity() {}

    /**
     * The value in the unit, if the raw value is a number that is allowed.
     *
     * <p>"1,440" has two readings. It is refused when the one as thousands is allowed, and always as a speed. "1.440"
     * counts as having two only when {@code pointMayGroup}, since a reduction of 6.931 or a module of 3.125 is written
     * that way every day.
     */
    static Optional<BigFraction> read(Object raw, Unit unit, Predicate<BigFraction> allowed, boolean pointMayGroup) {
        if (raw instanceof BigFraction exact) return Optional.of(exact).filter(allowed);
        Optional<BigFraction> value = readTyped(raw, unit, allowed, pointMayGroup);
        // A result restates its problem, and must open again; a unit or an exponent can make a number longer.
        Object written = value.map(Decimals::plain).orElse("");
        requireShort(written instanceof BigDecimal decimal ? decimal.toPlainString() : written.toString());
        return value;
    }

    private static Optional<BigFraction> readTyped(
            Object raw, Unit unit, Predicate<BigFraction> allowed, boolean pointMayGroup) {
        Optional<Matcher> parts = parts(raw, unit);
        Optional<BigFraction> factor = parts.flatMap(form -> signedFactor(form, unit));
        if (parts.isEmpty() || factor.isEmpty()) return Optional.empty();
        Matcher form = parts.get();
        if (form.group("divisor") != null) {
            if (isTwoRatings(form, unit)) {
                throw new ValueType.Unreadable("is ambiguous, as it may be a fraction or two values; give one number");
            }
            return fraction(form, pointMayGroup).map(factor.get()::multiply).filter(allowed);
        }

        String digits = joined(form.group("digits"));
        Optional<BigFraction> decimal = asDecimal(digits).map(factor.get()::multiply);
        Optional<BigFraction> grouped = asGrouped(digits).map(factor.get()::multiply);
        if (decimal.isEmpty() || grouped.isEmpty()) {
            return decimal.or(() -> grouped).filter(allowed);
        }

        // A program's 1.234 is a decimal. None writes a trailing zero, so 1.440 came from a person.
        boolean fromProgram = raw instanceof Number && !digits.endsWith("0");
        boolean comma = digits.contains(",");
        boolean mayGroup = !fromProgram && (pointMayGroup || comma);
        if (mayGroup && (allowed.test(grouped.get()) || (comma && unit.equals(Unit.RPM)))) throw ambiguous(digits);
        return decimal.filter(allowed);
    }

    /** The unit that a typed number ends with; empty when it has none, or is no number. */
    static String unitOf(Object raw) {
        return parts(raw, Unit.NONE).map(form -> form.group("unit")).orElse("");
    }

    static boolean isFraction(Object raw) {
        return parts(raw, Unit.NONE).map(form -> form.group("divisor")).isPresent();
    }

    private static Optional<Matcher> parts(Object raw, Unit unit) {
        if (!(raw instanceof String || raw instanceof Number)) return Optional.empty();
        String typed = Words.tidy(raw.toString());
        requireShort(typed);
        StringBuilder ascii = new StringBuilder();
        typed.chars().forEach(c -> ascii.append(inAscii((char) c)));
        String text = Words.tidy(ascii.toString()).replaceAll("  +", " ");
        if (unit.equals(Unit.PERCENT)) text = text.replaceFirst("^(?:±|\\+/?-) ?(?=[\\d.,])", "");
        return Optional.of(FORM.matcher(text)).filter(Matcher::matches);
    }

    private static void requireShort(String number) {
        if (number.length() > LONGEST_TEXT) {
            throw new ValueType.Unreadable("passes the limit of " + LONGEST_TEXT + " characters to a number; round it");
        }
    }

    /** Only what keeps its meaning is changed: Unicode's own folding would make 102 of "10²", and 11/2 of "1½". */
    private static String inAscii(char c) {
        if (c < 0x80) return String.valueOf(c);
        if (Character.isDigit(c)) return String.valueOf(Character.digit(c, 10));
        if (c == '−' || c == '–') return "-";
        if (c == '⁄') return "/";
        if (c == '٫') return ".";
        String plain = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        if (plain.matches("\\d⁄\\d+")) return " " + plain.replace('⁄', '/') + " ";
        return c >= '！' && c <= '～' ? plain : String.valueOf(c);
    }

    private static Optional<BigFraction> signedFactor(Matcher form, Unit unit) {
        int sign = form.group("sign").equals("-") ? -1 : 1;
        return unit.factorOf(form.group("unit")).map(factor -> factor.multiply(sign));
    }

    /**
     * The plate of a two-speed motor reads "1440/960 rpm" and "3/2.2 kW". A result writes its fractions with whole
     * numbers in lowest terms, so it never looks like that.
     */
    private static boolean isTwoRatings(Matcher form, Unit unit) {
        List<String> terms = List.of(joined(form.group("digits")), joined(form.group("divisor")));
        if (unit.equals(Unit.KILOWATT)) return !terms.stream().allMatch(term -> term.matches("\\d+"));
        return unit.equals(Unit.RPM)
                && terms.stream().allMatch(term -> term.matches("\\d{3,}"))
                && !new BigInteger(terms.get(0))
                        .gcd(new BigInteger(terms.get(1)))
                        .equals(BigInteger.ONE);
    }

    /** "3/4", or "1 3/4" if the fraction is a proper one. */
    private static Optional<BigFraction> fraction(Matcher form, boolean pointMayGroup) {
        Optional<BigFraction> value = term(form.group("divisor"), pointMayGroup)
                .filter(divisor -> divisor.getNumerator().signum() != 0)
                .flatMap(divisor -> term(form.group("digits"), pointMayGroup).map(over -> over.divide(divisor)));
        if (form.group("whole") == null) return value;
        return value.filter(part -> part.compareTo(BigFraction.ONE) < 0)
                .flatMap(part -> asDecimal(form.group("whole")).map(part::add));
    }

    private static Optional<BigFraction> term(String typed, boolean pointMayGroup) {
        String digits = joined(typed);
        Optional<BigFraction> decimal = asDecimal(digits);
        Optional<BigFraction> grouped = asGrouped(digits);
        boolean mayGroup = pointMayGroup || digits.contains(",");
        if (mayGroup && decimal.isPresent() && grouped.isPresent()) throw ambiguous(digits);
        return decimal.or(() -> grouped);
    }

    private static String joined(String digits) {
        return digits.replaceAll("[ '’]", "");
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
