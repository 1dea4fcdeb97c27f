package gearbox.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InOrderTest {
    @Test
    void aSlowItemHoldsBackOnlyTheOutput() {
        CompletableFuture<Integer> lastIsDone = new CompletableFuture<>();
        List<Integer> results = new ArrayList<>();
        InOrder.map(
                Stream.of(0, 1, 2, 3),
                2,
                item -> {
                    if (item == 0) lastIsDone.join();
                    if (item == 3) lastIsDone.complete(item);
                    return 10 * item;
                },
                results::add);
        assertThat(results).containsExactly(0, 10, 20, 30);
    }

    @Test
    void itReadsOnlySoFarAheadAndStopsWithItsConsumer() {
        AtomicInteger drawn = new AtomicInteger();
        assertThatThrownBy(() -> InOrder.map(Stream.generate(drawn::incrementAndGet), 2, item -> item, result -> {
                    if (result == 1000) throw new IllegalStateException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(drawn).hasValue(1000 + 2 * InOrder.LEAD_PER_THREAD);
    }
}
