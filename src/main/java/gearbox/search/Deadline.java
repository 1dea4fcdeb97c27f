package gearbox.search;

import gearbox.setting.Values;
import gearbox.speedbox.SearchSettings;
import java.time.Duration;

/** The moment at which searches must stop. Interrupting the searching thread brings it forward to now. */
public final class Deadline {
    private final long atNanos;

    private Deadline(long atNanos) {
        this.atNanos = atNanos;
    }

    public static Deadline after(Duration limit) {
        return new Deadline(System.nanoTime() + limit.toNanos());
    }

    /** The deadline that {@code time-limit} sets, counted from now. */
    public static Deadline of(Values values) {
        return after(Duration.ofNanos(
                values.get(SearchSettings.TIME_LIMIT).multiply(1_000_000_000).longValue()));
    }

    /** An earlier deadline, which allows this share of the time that is left. */
    public Deadline share(double share) {
        long now = System.nanoTime();
        return new Deadline(now + (long) ((atNanos - now) * share));
    }

    public boolean hasPassed() {
        return isWithin(0);
    }

    /** Whether it passes within so many nanoseconds. */
    boolean isWithin(long nanos) {
        return System.nanoTime() + nanos - atNanos >= 0
                || Thread.currentThread().isInterrupted();
    }
}
