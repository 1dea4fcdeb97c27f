package gearbox.train.synthesis;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** A train with all its tooth counts chosen. */
public sealed interface Gearing permits ParallelTrain, PlanetarySet {
    /** Input speed / output speed, without its sign. */
    BigFraction reduction();

    Direction direction();

    /** The tooth counts from input to output. Idlers are left out, and all planets count as one. */
    List<Integer> teeth();

    /** The measure of size by which trains are ranked. */
    default int totalTeeth() {
        int total = 0;
        for (int teeth : teeth()) total += teeth;
        return total;
    }
}
