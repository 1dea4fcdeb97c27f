package gearbox.train.synthesis;

import gearbox.setting.Decimals;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueTypes;
import java.util.List;
import java.util.Optional;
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

    /** Reads "3mm", "0.125in" or "8tpi". A bare number is in mm. */
    static final ValueType<Pitch> TYPE = new ValueType<>(
            ValueType.Form.NUMBER,
            "mm|tpi",
            "a pitch from 0.001 to 1000 mm, or threads per inch such as 8tpi",
            List.of(),
            Pitch::read,
            pitch -> Decimals.plain(pitch.inOwnUnit(pitch.mm)) + pitch.unit());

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
        boolean hasUnit = raw.toString().chars().anyMatch(Character::isLetter);
        if (length.isPresent() || !hasUnit) return length;
        return COUNT.reader().apply(raw).map(count -> new Pitch(Unit.INCH_MM.divide(count), true));
    }
}
