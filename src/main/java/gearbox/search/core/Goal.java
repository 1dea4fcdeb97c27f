package gearbox.search.core;

/** Which designs are still wanted. A deviation is a share, such as 0.03. What is wanted only ever shrinks. */
public interface Goal {
    /** Whether a design that is no better than these floors could be wanted. */
    boolean wants(double cost, double deviation);

    /** No design that costs more is wanted. */
    double costLimit();

    /** No design that deviates more is wanted. */
    double deviationLimit();

    /** Whether deviation ranks before cost. */
    boolean deviationFirst();

    /** Tells that designs were passed over because they cost at least this much, which is above the limit. */
    void passedOver(double cost);
}
