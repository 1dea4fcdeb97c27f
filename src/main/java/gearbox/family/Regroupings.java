package gearbox.family;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.Move;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/**
 * Offers OptaPlanner its moves. Among thousands of options, one taken at random almost never shares more gears, so
 * each move is a {@link Regrouping}. Public only for OptaPlanner.
 */
public final class Regroupings implements MoveIteratorFactory<Lineup, Move<Lineup>> {
    private static final Move<Lineup> STAY = new Reassignment(Map.of());

    private List<OptionIndex> indexes = List.of();
    private int typeCount;

    @Override
    public void phaseStarted(ScoreDirector<Lineup> director) {
        indexes = director.getWorkingSolution().slots().stream()
                .map(slot -> new OptionIndex(slot.options()))
                .toList();
        typeCount =
                1 + indexes.stream().mapToInt(OptionIndex::highestType).max().orElseThrow();
    }

    @Override
    public long getSize(ScoreDirector<Lineup> director) {
        return 2;
    }

    @Override
    public Iterator<Move<Lineup>> createOriginalMoveIterator(ScoreDirector<Lineup> director) {
        throw new UnsupportedOperationException("regroupings are drawn at random");
    }

    /** A step takes one regrouping or stays, so that every step costs about the same and none can last for ever. */
    @Override
    public Iterator<Move<Lineup>> createRandomMoveIterator(ScoreDirector<Lineup> director, Random random) {
        Move<Lineup> move = new Regrouping(director.getWorkingSolution().slots(), indexes, typeCount, random).move();
        return List.of(move, STAY).iterator();
    }
}
