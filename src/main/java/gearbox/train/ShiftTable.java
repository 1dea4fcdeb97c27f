package gearbox.train;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;

/** The steps and the spread of a shifting box. The forward gears are those that turn the way that most of them do. */
public final class ShiftTable {
    private final int forwardSign;
    private final NavigableSet<BigFraction> forward = new TreeSet<>();

    public ShiftTable(List<State> states) {
        List<BigFraction> reductions = states.stream()
                .flatMap(state -> state.operation().reduction().stream())
                .toList();
        forwardSign = reductions.stream().mapToInt(Exact::sign).sum() < 0 ? -1 : 1;
        reductions.stream().filter(this::isForward).map(BigFraction::abs).forEach(forward::add);
    }

    /** The reduction of the next slower forward gear over that of this one. */
    public Optional<BigFraction> step(State state) {
        return state.operation()
                .reduction()
                .filter(this::isForward)
                .map(BigFraction::abs)
                .flatMap(size -> Optional.ofNullable(forward.higher(size)).map(slower -> slower.divide(size)));
    }

    /** The largest forward reduction over the smallest. */
    public Optional<BigFraction> spread() {
        return forward.isEmpty()
                ? Optional.empty()
                : Optional.of(Collections.max(forward).divide(Collections.min(forward)));
    }

    boolean isForward(BigFraction reduction) {
        return Exact.sign(reduction) == forwardSign;
    }
}
