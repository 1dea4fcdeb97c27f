package gearbox.drawing.sweep;

import gearbox.speedbox.Status;
import gearbox.speedbox.sweep.Verdict;
import gearbox.speedbox.sweep.Verdict.Winner;
import java.util.Optional;

/**
 * What one square of a map shows of the rows that fall on it.
 *
 * @param lightest the lightest of their designs
 * @param allProved whether each is proved optimal or infeasible
 */
record Tile(long rows, Optional<Winner> lightest, boolean allProved) {

    static Tile of(Verdict verdict) {
        boolean proved = verdict.status().equals(Status.OPTIMAL.key())
                || verdict.status().equals(Status.INFEASIBLE.key());
        return new Tile(1, verdict.winner(), proved);
    }

    Tile merge(Tile other) {
        return new Tile(
                rows + other.rows, other.massKg() < massKg() ? other.lightest : lightest, allProved && other.allProved);
    }

    boolean isImpossible() {
        return lightest.isEmpty() && allProved;
    }

    private double massKg() {
        return lightest.map(Winner::massKg).orElse(Double.POSITIVE_INFINITY);
    }
}
