package gearbox.train;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * How a train runs with one set of clutches engaged.
 *
 * @param speedsRpm of every shaft that is not free to spin
 * @param reduction input speed over output speed, where both turn
 */
public record Operation(
        Map<String, BigFraction> speedsRpm, Optional<BigFraction> reduction, Optional<Loads> loads, List<Feed> feeds) {

    static final Operation NONE = new Operation(Map.of(), Optional.empty(), Optional.empty(), List.of());

    public Operation {
        speedsRpm = Names.copy(speedsRpm);
        feeds = List.copyOf(feeds);
    }

    /**
     * The motion of a rack or a nut.
     *
     * @param travelMm in one turn of its shaft
     * @param forceN what it can push, if it is the output and the torques are known
     */
    public record Feed(Slide slide, double travelMm, double speedMmPerMin, Optional<Double> forceN) {}

    public Optional<BigFraction> speedRpm(String shaft) {
        return Optional.ofNullable(speedsRpm.get(shaft));
    }

    /** Output speed over input speed. */
    public Optional<BigFraction> trainValue() {
        return reduction.map(BigFraction::reciprocal);
    }
}
