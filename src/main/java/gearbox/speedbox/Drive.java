package gearbox.speedbox;

import gearbox.setting.Decimals;
import gearbox.setting.Internal;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** How the first shaft is driven: the speeds that it may have, as a list in rising order. */
@Internal
public sealed interface Drive {
    int speedCount();

    /** The speed at an index, quickly and to within rounding. */
    double rpm(int index);

    InputSpeed speed(int index);

    /** The fastest that the first shaft may turn. */
    BigFraction limitRpm();

    /** The index of the first speed that is not below the value, or the count of speeds if there is none. */
    default int indexAtLeast(double rpm) {
        int low = 0;
        int high = speedCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rpm(middle) < rpm) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first shaft turns at one given speed. */
    record Direct(BigFraction limitRpm) implements Drive {
        @Override
        public int speedCount() {
            return 1;
        }

        @Override
        public double rpm(int index) {
            return limitRpm.doubleValue();
        }

        @Override
        public InputSpeed speed(int index) {
            return InputSpeed.of(limitRpm);
        }
    }

    /** The first shaft may turn at any whole rpm up to a limit. */
    record Free(int topRpm) implements Drive {
        @Override
        public int speedCount() {
            return topRpm;
        }

        @Override
        public double rpm(int index) {
            return index + 1.0;
        }

        @Override
        public InputSpeed speed(int index) {
            return InputSpeed.of(new BigFraction(index + 1));
        }

        @Override
        public BigFraction limitRpm() {
            return new BigFraction(topRpm);
        }
    }

    /** A motor drives the first shaft through a belt, on given pulleys or on any two standard ones. */
    final class Belt implements Drive {
        private final BigFraction motorRpm;
        private final BigFraction slipPct;
        private final Optional<Pulleys> fixedPulleys;
        private final BigFraction limitRpm;
        private final double slippedRpm;
        private final int speedCount;

        Belt(BigFraction motorRpm, BigFraction slipPct, Optional<Pulleys> fixedPulleys, BigFraction topTargetRpm) {
            this.motorRpm = motorRpm;
            this.slipPct = slipPct;
            this.fixedPulleys = fixedPulleys;
            this.slippedRpm = slipped().doubleValue();
            BigFraction greater = motorRpm.compareTo(topTargetRpm) > 0 ? motorRpm : topTargetRpm;
            this.limitRpm = fixedPulleys.map(pulleys -> on(pulleys).rpm()).orElse(greater);
            this.speedCount = fixedPulleys.isPresent() ? 1 : StandardPulleys.countUpTo(greater.divide(slipped()));
        }

        public double motorRpm() {
            return motorRpm.doubleValue();
        }

        public double slipPct() {
            return slipPct.doubleValue();
        }

        /** N = motor · d₁/d₂ · (1 − slip). */
        public InputSpeed on(Pulleys pulleys) {
            BigFraction ratio = Decimals.exact(pulleys.motorMm()).divide(Decimals.exact(pulleys.shaftMm()));
            return new InputSpeed(slipped().multiply(ratio), Optional.of(pulleys));
        }

        @Override
        public int speedCount() {
            return speedCount;
        }

        @Override
        public double rpm(int index) {
            Pulleys pulleys = pulleys(index);
            return slippedRpm * pulleys.motorMm() / pulleys.shaftMm();
        }

        @Override
        public InputSpeed speed(int index) {
            return on(pulleys(index));
        }

        @Override
        public BigFraction limitRpm() {
            return limitRpm;
        }

        private Pulleys pulleys(int index) {
            return fixedPulleys.isPresent() ? fixedPulleys.get() : StandardPulleys.BY_RATIO.get(index);
        }

        private BigFraction slipped() {
            return motorRpm.multiply(BigFraction.ONE.subtract(slipPct.divide(100)));
        }
    }
}
