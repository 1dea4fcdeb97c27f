package gearbox.web;

import static gearbox.web.Site.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** The limits that a search, which keeps its own time, seldom meets. */
class WorkersTest {
    private static final Duration SHORT = Duration.ofMillis(50);
    private static final Duration LONG = Duration.ofHours(1);

    @Test
    void aJobThatOverrunsIsInterruptedAndItsThreadServesTheNext() {
        try (Workers workers = new Workers(1, 1, LONG, SHORT)) {
            assertThatThrownBy(() -> workers.run(WorkersTest::untilInterrupted, () -> false))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("time limit");

            eventually(() -> assertThat(workers.run(() -> Thread.currentThread().isInterrupted(), () -> false))
                    .isFalse());
        }
    }

    @Test
    void aJobThatWaitsTooLongIsRefusedAndLeavesTheQueue() {
        try (Workers workers = new Workers(1, 1, Duration.ofMillis(500), LONG)) {
            CompletableFuture.runAsync(() -> workers.run(WorkersTest::untilInterrupted, () -> false));
            eventually(() -> assertThat(workers.running()).isOne());

            assertThatThrownBy(() -> workers.run(() -> "late", () -> false)).hasMessageContaining("busy");
            assertThat(workers.waiting()).isZero();
        }
    }

    @Test
    void runningOutOfMemoryIsARefusalAndNotAFault() {
        try (Workers workers = new Workers(1, 1, LONG, LONG)) {
            assertThatThrownBy(() -> workers.run(() -> new long[Integer.MAX_VALUE], () -> false))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("memory");
        }
    }

    private static String untilInterrupted() {
        while (!Thread.currentThread().isInterrupted()) LockSupport.park();
        return "stopped";
    }
}
