package gearbox.train.synthesis;

import org.apache.commons.math3.fraction.BigFraction;

/** A thread to be cut on a lathe with a given lead screw. */
public record Screwcutting(Pitch leadscrew, Pitch thread) {

    /** The tool must travel one pitch for each turn of the spindle. */
    BigFraction reduction() {
        return leadscrew.mm().divide(thread.mm());
    }

    /** The pitch that a train really cuts. */
    public BigFraction pitchMm(Gearing train) {
        return leadscrew.mm().divide(train.reduction());
    }
}
