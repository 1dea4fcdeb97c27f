package gearbox.search.core;

/**
 * A tolerance t on every speed, as logarithms and with the margin in the design's favour.
 *
 * @param below ln(1 − t)
 * @param above ln(1 + t)
 */
record Tolerance(double share, double below, double above) {

    static Tolerance of(double share) {
        return new Tolerance(share, Math.log1p(-share) - Logs.MARGIN, Math.log1p(share) + Logs.MARGIN);
    }

    /** The most by which the log errors of two routes may differ. */
    double width() {
        return above - below;
    }

    /** A floor on the deviation of a design whose log errors spread so wide: tanh(w/2) ≥ w/2 − w³/24. */
    static double deviationOf(double spread) {
        return Math.max(0, spread / 2 - spread * spread * spread / 24);
    }
}
