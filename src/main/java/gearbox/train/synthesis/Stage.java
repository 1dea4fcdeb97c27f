package gearbox.train.synthesis;

import java.util.List;
import java.util.OptionalInt;

/** A driver and the gear that it drives, directly or through an idler, by their numbers of teeth. */
public record Stage(int driver, int driven, OptionalInt idler) {
    public Stage {
        if (driver < 1 || driven < 1 || idler.orElse(1) < 1) {
            throw new IllegalArgumentException("every gear needs teeth, got " + driver + "/" + driven);
        }
    }

    public Stage(int driver, int driven) {
        this(driver, driven, OptionalInt.empty());
    }

    public Stage withIdler(int teeth) {
        return new Stage(driver, driven, OptionalInt.of(teeth));
    }

    /** The pairs of gears that touch: this one, or the two that its idler makes. */
    public List<Stage> meshes() {
        if (idler.isEmpty()) return List.of(this);
        return List.of(new Stage(driver, idler.getAsInt()), new Stage(idler.getAsInt(), driven));
    }

    public int toothSum() {
        return driver + driven;
    }

    /** "20/50", or "20/(35)/50" with an idler. */
    @Override
    public String toString() {
        return driver + "/" + (idler.isPresent() ? "(" + idler.getAsInt() + ")/" : "") + driven;
    }
}
