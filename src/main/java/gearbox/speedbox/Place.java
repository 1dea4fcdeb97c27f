package gearbox.speedbox;

import gearbox.setting.Internal;

/** The part of a design that a finding is about. Stages and pairs are counted from 0. */
@Internal
public sealed interface Place {
    /** The drive, or the design as a whole. */
    record Whole() implements Place {}

    record OfStage(int stage) implements Place {}

    record OfPair(int stage, int pair) implements Place {}

    /** One entry of {@link Design#speeds()}. */
    record OfSpeed(int index) implements Place {}
}
