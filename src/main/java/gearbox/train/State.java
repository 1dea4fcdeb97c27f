package gearbox.train;

import java.util.List;
import java.util.Optional;

/**
 * One gear of a shifting box.
 *
 * @param engaged the names of its clutches
 * @param fault why it does not drive
 */
public record State(String name, List<String> engaged, Status status, Optional<String> fault, Operation operation) {
    public State {
        engaged = List.copyOf(engaged);
    }

    /** What the engaged clutches do to the box. */
    public enum Status {
        DRIVES,
        /** The input does not fix the speed of the output: a neutral. */
        FREE,
        /** The input can turn, and the output stands still. */
        STOPPED,
        /** The input cannot turn. */
        LOCKED
    }
}
