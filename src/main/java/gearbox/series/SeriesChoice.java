package gearbox.series;

import gearbox.setting.Decimals;
import gearbox.setting.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;

/** How a first speed and a wanted step become target speeds. */
@Internal
public enum SeriesChoice {
    /** Standard where the wanted step is within 1 % of a standard one, else exact. */
    AUTO,
    STANDARD,
    R5,
    R10,
    R20,
    R40,
    R80,
    EXACT;

    private static final double NEAR_ENOUGH = 0.01;
    /** Powers of a root carry noise in their last digits; without it, 100 · (√4)¹ is 200 and not a hair above. */
    private static final MathContext TRUSTED_DIGITS = new MathContext(13);

    /** As files and flags spell it. */
    public String spelling() {
        return name().startsWith("R") ? name() : name().toLowerCase(Locale.ROOT);
    }

    public SpeedSeries series(int count, double minRpm, double wantedStep) {
        return switch (this) {
            case AUTO -> {
                SpeedSeries standard = STANDARD.series(count, minRpm, wantedStep);
                boolean near = Math.abs(wantedStep / standard.stepRatio() - 1) <= NEAR_ENOUGH;
                yield near ? standard : exact(count, minRpm, wantedStep);
            }
            case STANDARD -> derived(PreferredNumbers.R40, count, minRpm, wantedStep);
            case R5, R10, R20, R40, R80 -> derived(PreferredNumbers.valueOf(name()), count, minRpm, wantedStep);
            case EXACT -> exact(count, minRpm, wantedStep);
        };
    }

    /** Every k-th number from the one nearest to the first speed: k = round(n log₁₀ φ₀), and φ = 10^(k/n). */
    private static SpeedSeries derived(PreferredNumbers basis, int count, double minRpm, double wantedStep) {
        int stride = (int) Math.max(1, Math.round(basis.perDecade() * Math.log10(wantedStep)));
        int first = basis.indexNearest(minRpm);
        List<BigFraction> targets = new ArrayList<>();
        for (int i = 0; i < count; i++) targets.add(Decimals.exact(basis.at(first + i * stride)));
        double step = StrictMath.pow(10, (double) stride / basis.perDecade());
        return new SpeedSeries(basis.nameOfDerived(first, stride), trusted(step), targets);
    }

    private static SpeedSeries exact(int count, double minRpm, double step) {
        List<BigFraction> targets = new ArrayList<>();
        for (int i = 0; i < count; i++) targets.add(trusted(minRpm * StrictMath.pow(step, i)));
        return new SpeedSeries("exact", trusted(step), targets);
    }

    private static BigFraction trusted(double value) {
        return Decimals.exact(BigDecimal.valueOf(value).round(TRUSTED_DIGITS));
    }
}
