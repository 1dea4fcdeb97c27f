package gearbox.train.synthesis;

import gearbox.setting.Decimals;
import gearbox.setting.Lists;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueTypes;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The pitch of a screw thread.
 *
 * @param perInch whether it is known by its threads per inch, and so is printed that way
 */
public record Pitch(BigFraction mm, boolean perInch) {
    private static final ValueType<BigFraction> LENGTH = ValueTypes.number(Unit.MILLIMETRE, 0.001, 1000);
    private static final ValueType<BigFraction> COUNT =
            ValueTypes.number(Unit.of("tpi").or(1, "/in", "t.p.i."), 0.025, 10_000);

    /** "1/8" may be in inches, and "1.5/2 mm" two pitches. */
    private static final Pattern DOUBTFUL_FRACTION =
            Pattern.compile("(?i)[\\d. ]+/[\\d. ]+|(?=.*\\.)[\\d. ]+/[\\d. ]+mm");

    /** Next to no thread has fewer to the inch, so a smaller number is a pitch in mm. */
    private static final BigFraction FEWEST_USUAL_TPI = BigFraction.TWO;

    /** Reads "3mm", "0.125in" or "8tpi". A bare number is in mm. */
    static final ValueType<Pitch> TYPE = new ValueType<>(
            ValueType.Form.NUMBER,
            "mm|tpi",
            "a pitch from 0.001 to 1000 mm, or threads per inch such as 8tpi",
            List.of(),
            Pitch::read,
            pitch -> Decimals.plain(pitch.inOwnUnit(pitch.mm)) + pitch.unit());

    private static final ValueType<List<Pitch>> PLAIN_LIST = ValueTypes.oneOrMore(TYPE);

    /** One pitch or several. Beside threads per inch, a number whose unit is in doubt is refused. */
    static final ValueType<List<Pitch>> LIST = new ValueType<>(
            PLAIN_LIST.form(),
            PLAIN_LIST.unit(),
            PLAIN_LIST.allowed(),
            List.of(),
            Pitch::readList,
            PLAIN_LIST.writer());

    /** A pitch in mm, expressed the way this one is: in mm, or in threads per inch. */
    public BigFraction inOwnUnit(BigFraction pitchMm) {
        return perInch ? Unit.INCH_MM.divide(pitchMm) : pitchMm;
    }

    public String unit() {
        return perInch ? "tpi" : "mm";
    }

    /** "3 mm" or "27 tpi". */
    @Override
    public String toString() {
        return Decimals.significant(inOwnUnit(mm).doubleValue(), 8) + " " + unit();
    }

    private static Optional<Pitch> read(Object raw) {
        Optional<Pitch> length = LENGTH.reader().apply(raw).map(mm -> new Pitch(mm, false));
        if (length.isPresent() && DOUBTFUL_FRACTION.matcher(raw.toString()).matches()) throw doubtfulFraction();
        if (length.isPresent() || !hasUnit(raw)) return length;
        Optional<BigFraction> count = COUNT.reader().apply(raw);
        boolean belowOne =
                count.filter(tpi -> tpi.compareTo(BigFraction.ONE) < 0).isPresent();
        if (belowOne && raw.toString().matches(".*\\d ?/ ?\\d.*")) throw doubtfulFraction();
        return count.map(tpi -> new Pitch(Unit.INCH_MM.divide(tpi), true));
    }

    private static Optional<List<Pitch>> readList(Object raw) {
        Optional<List<Pitch>> read = PLAIN_LIST.reader().apply(raw);
        if (raw instanceof List<?> list
                && list.stream().anyMatch(item -> String.valueOf(item).matches(".*\\d,\\d.*"))) {
            throw new ValueType.Unreadable(
                    "is ambiguous, as a comma may part two threads or start decimals; give one list, with points");
        }
        List<Pitch> pitches = read.orElse(List.of());
        if (pitches.size() < 2 || pitches.stream().noneMatch(Pitch::perInch)) return read;
        List<?> items = raw instanceof List<?> list ? list : Lists.split(raw.toString(), TYPE);
        boolean oneUnitForAll = raw instanceof String text && text.matches("\\P{L}+\\D+");
        for (int i = 0; i < pitches.size(); i++) {
            Pitch pitch = pitches.get(i);
            boolean usualTpi = pitch.inOwnUnit(pitch.mm).compareTo(FEWEST_USUAL_TPI) >= 0;
            if (usualTpi ? !hasUnit(items.get(i)) : oneUnitForAll) {
                throw new ValueType.Unreadable(
                        "is ambiguous, as a bare number may be mm or tpi; give each thread its unit");
            }
        }
        return read;
    }

    private static boolean hasUnit(Object raw) {
        return raw.toString().chars().anyMatch(c -> Character.isLetter(c) || c == '"');
    }

    private static ValueType.Unreadable doubtfulFraction() {
        return new ValueType.Unreadable(
                "is ambiguous, as it may be a fraction or two threads; write 1/8in, 0.75mm or 16,18tpi");
    }
}
