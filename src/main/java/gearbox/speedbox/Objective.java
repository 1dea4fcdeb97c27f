package gearbox.speedbox;

import gearbox.setting.Internal;

/** What the best design has least of. */
@Internal
public enum Objective {
    MASS(Measure.MASS),
    CENTRE_DISTANCE(Measure.CENTRE_DISTANCE),
    TEETH(Measure.TEETH),
    DEVIATION(Measure.DEVIATION);

    private final Measure measure;

    Objective(Measure measure) {
        this.measure = measure;
    }

    public Measure measure() {
        return measure;
    }

    /** What is weighed against deviation, in ties and on the front: the objective, or mass if that is deviation. */
    public Measure cost() {
        return this == DEVIATION ? Measure.MASS : measure;
    }
}
