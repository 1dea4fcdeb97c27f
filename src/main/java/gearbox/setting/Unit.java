package gearbox.setting;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The unit that a setting is kept in, and the other units that it may be typed in.
 *
 * @param symbol how the unit is printed; empty for a pure number
 * @param factors how many of this unit each accepted spelling, folded, stands for
 */
public record Unit(String symbol, Map<String, BigFraction> factors) {
    public static final BigFraction INCH_MM = new BigFraction(254, 10);

    public static final Unit NONE = of("");
    public static final Unit PERCENT = of("%").or(1, "percent", "pct");
    public static final Unit RPM = of("rpm")
            .or(
                    1, "r/min", "rev/min", "1/min", "/min", "min-1", "min⁻¹", "U/min", "tr/min", "r.p.m.", "r.p.m",
                    "об/мин")
            .or(60, "rev/s", "r/s", "rps")
            .or(30 / Math.PI, "rad/s");
    /** hp is the mechanical horsepower, 550 ft·lbf/s; PS is the metric one, 75 kgf·m/s. */
    public static final Unit KILOWATT =
            of("kW").or(0.001, "W").or(0.745699871582, "hp").or(0.73549875, "PS", "CV");

    public static final Unit MILLIMETRE = of("mm").or(10, "cm").or(1000, "m").or(25.4, "in", "inch", "inches", "\"");
    public static final Unit NEWTON_METRE = of("N·m").or(1, "Nm", "N.m", "N*m").or(1000, "kNm", "kN·m");
    public static final Unit DEGREE = of("°").or(1, "deg", "degrees").or(180 / Math.PI, "rad");
    public static final Unit SECOND =
            of("s").or(1, "sec", "seconds").or(0.001, "ms").or(60, "min");

    public Unit {
        factors = Map.copyOf(factors);
    }

    /** A unit that is typed as its symbol, or left out. */
    public static Unit of(String symbol) {
        return new Unit(symbol, Map.of()).or(1, "", symbol);
    }

    /** The unit that is printed so, with the spellings that it has here. */
    public static Unit withSymbol(String symbol) {
        return Stream.of(NONE, PERCENT, RPM, KILOWATT, MILLIMETRE, NEWTON_METRE, DEGREE, SECOND)
                .filter(unit -> unit.symbol.equals(symbol))
                .findFirst()
                .orElseGet(() -> of(symbol));
    }

    /** This unit, also accepting the spellings of one that is {@code factor} times as large. */
    public Unit or(double factor, String... spellings) {
        Map<String, BigFraction> all = new HashMap<>(factors);
        BigFraction exact = Decimals.exact(factor);
        for (String spelling : spellings) all.put(key(spelling), exact);
        return new Unit(symbol, all);
    }

    /** How many of this unit the spelling stands for, if it is one of its spellings. */
    public Optional<BigFraction> factorOf(String spelling) {
        return Optional.ofNullable(factors.get(key(spelling)));
    }

    /** Whether the spelling stands for this very unit. */
    public boolean isOwn(String spelling) {
        return BigFraction.ONE.equals(factors.get(key(spelling)));
    }

    /** A stray dash, as in "50-", folds to nothing, but is not the same as no unit. */
    private static String key(String spelling) {
        String folded = Words.fold(spelling);
        return folded.isEmpty() ? Words.tidy(spelling) : folded;
    }
}
