package gearbox.speedbox.layout;

import java.util.List;

/**
 * Drivers that slide as one on a splined shaft, with their mates fixed to the next shaft; or the driver of a fixed pair.
 * Places are those of the middle of a gear, measured along the shafts from the outer face of the input-side bearings.
 *
 * @param seats its pairs, from the input side
 * @param neutralMm how far it is slid to be out of every mesh, or 0 for a fixed pair
 */
public record Cluster(List<Seat> seats, double neutralMm) {
    public Cluster {
        seats = List.copyOf(seats);
    }

    /**
     * The places of one pair.
     *
     * @param pair its index in the stage
     * @param driverMm the driver's place when the cluster is slid fully towards the input side
     */
    public record Seat(int pair, double driverMm, double drivenMm) {
        /** How far the cluster is slid to engage this pair. */
        public double shiftMm() {
            return drivenMm - driverMm;
        }
    }

    public double travelMm() {
        return Math.max(neutralMm, seats.get(seats.size() - 1).shiftMm());
    }

    public boolean slides() {
        return travelMm() > 0;
    }

    /** How far it is slid while its stage runs on this pair: to neutral if the pair is another cluster's. */
    public double shiftMm(int engagedPair) {
        return seats.stream()
                .filter(seat -> seat.pair() == engagedPair)
                .mapToDouble(Seat::shiftMm)
                .findFirst()
                .orElse(neutralMm);
    }
}
