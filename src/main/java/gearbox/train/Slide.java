package gearbox.train;

import org.apache.commons.math3.fraction.BigFraction;

/** A last member that moves in a straight line. It travels forward when its shaft turns anticlockwise. */
public sealed interface Slide {
    String name();

    /** The shaft that drives it. */
    String shaftIn(Mechanism mechanism);

    /** How far it goes in one turn of that shaft. */
    double travelMmIn(Mechanism mechanism);

    /** A rack, which travels the circumference of its pinion in each turn. */
    record Rack(String name, String pinion) implements Slide {
        @Override
        public String shaftIn(Mechanism mechanism) {
            return mechanism.gear(pinion).shaft();
        }

        @Override
        public double travelMmIn(Mechanism mechanism) {
            return Math.PI
                    * mechanism.gear(pinion).pitchDiameterMm().orElseThrow().doubleValue();
        }
    }

    /** The nut of a lead screw, which travels one lead in each turn. */
    record Screw(String name, String shaft, BigFraction leadMm) implements Slide {
        public Screw {
            if (Exact.sign(leadMm) <= 0) throw new IllegalArgumentException("the lead must be above 0 mm");
        }

        @Override
        public String shaftIn(Mechanism mechanism) {
            return shaft;
        }

        @Override
        public double travelMmIn(Mechanism mechanism) {
            return leadMm.doubleValue();
        }
    }
}
