package gearbox.search;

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

    /** An earlier deadline, which allows this share of the time that is left. */
    public Deadline share(double share) {
        long now = System.nanoTime();
        return new Deadline(now + (long) ((atNanos - now) * share));
    }

    public boolean hasPassed() {
        return System.nanoTime() - atNanos >= 0 || Thread.currentThread().isInterrupted();
    }
}
