package gearbox.train.synthesis;

import gearbox.train.synthesis.PlanetaryDrive.Layout;
import gearbox.train.synthesis.PlanetaryDrive.Member;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The tooth counts of a planetary set.
 *
 * @param planet the teeth of the planet, or of its step, that meshes with the sun
 * @param rings one ring, or the two of a Wolfrom set
 */
public record PlanetarySet(PlanetaryDrive drive, int sun, int planet, List<Ring> rings) implements Gearing {

    /** An internal gear, and the teeth of the planet step that runs in it. */
    public record Ring(int teeth, int planet) {}

    public PlanetarySet {
        rings = List.copyOf(rings);
        if (rings.size() != (drive.layout() == Layout.WOLFROM ? 2 : 1)) {
            throw new IllegalArgumentException(rings.size() + " rings for layout " + drive.layout());
        }
    }

    /** The ring that meshes with the planets' second step; in a simple set, the only one. */
    public Ring lastRing() {
        return rings.get(rings.size() - 1);
    }

    @Override
    public BigFraction reduction() {
        return signedReduction().abs();
    }

    @Override
    public Direction direction() {
        return signedReduction().getNumerator().signum() > 0 ? Direction.SAME : Direction.OPPOSITE;
    }

    @Override
    public List<Integer> teeth() {
        int ring = rings.get(0).teeth();
        return switch (drive.layout()) {
            case SIMPLE -> List.of(sun, planet, ring);
            case STEPPED -> List.of(sun, planet, lastRing().planet(), ring);
            case WOLFROM ->
                List.of(sun, planet, ring, lastRing().planet(), lastRing().teeth());
        };
    }

    /** Willis's equation: with k for speeds seen from the carrier, i = (k_in − k_held) / (k_out − k_held). */
    private BigFraction signedReduction() {
        BigFraction held = seenFromCarrier(drive.held());
        return seenFromCarrier(drive.input())
                .subtract(held)
                .divide(seenFromCarrier(drive.output()).subtract(held));
    }

    /** The member's turns for one turn of a planet on its pin. */
    private BigFraction seenFromCarrier(Member member) {
        return switch (member) {
            case SUN -> new BigFraction(-planet, sun);
            case RING -> new BigFraction(rings.get(0).planet(), rings.get(0).teeth());
            case RING2 -> new BigFraction(lastRing().planet(), lastRing().teeth());
            case CARRIER -> BigFraction.ZERO;
        };
    }

    /** "18/27/72": the counts in the order of {@link #teeth}. */
    @Override
    public String toString() {
        return teeth().stream().map(String::valueOf).collect(Collectors.joining("/"));
    }
}
