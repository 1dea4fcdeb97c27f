package gearbox.family;

import java.util.LinkedHashMap;
import java.util.Map;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;

/** The move that gives several machines other options at once. */
final class Reassignment extends AbstractMove<Lineup> {
    private final Map<Slot, Option> changes;

    Reassignment(Map<Slot, Option> changes) {
        this.changes = changes;
    }

    /** Even with no change: a step that found no move to do would end the search. */
    @Override
    public boolean isMoveDoable(ScoreDirector<Lineup> director) {
        return true;
    }

    @Override
    protected Reassignment createUndoMove(ScoreDirector<Lineup> director) {
        Map<Slot, Option> before = new LinkedHashMap<>();
        for (Slot slot : changes.keySet()) before.put(slot, slot.chosen());
        return new Reassignment(before);
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Lineup> director) {
        changes.forEach((slot, option) -> {
            director.beforeVariableChanged(slot, Slot.VARIABLE);
            slot.choose(option);
            director.afterVariableChanged(slot, Slot.VARIABLE);
        });
    }
}
