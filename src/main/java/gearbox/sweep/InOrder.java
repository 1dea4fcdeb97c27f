package gearbox.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Maps a stream on several threads, and hands on the results in order on the calling one. */
final class InOrder {
    /** How far the others may run ahead of one slow item. It is all that is ever held in memory. */
    static final int LEAD_PER_THREAD = 128;

    private InOrder() {}

    /** If the consumer throws, the work in hand is interrupted. */
    static <T, R> void map(Stream<T> items, int threads, Function<T, R> work, Consumer<R> results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, InOrder::daemon);
        Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
        try {
            items.forEachOrdered(item -> {
                if (pending.size() == threads * LEAD_PER_THREAD) results.accept(await(pending.remove()));
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
            });
            while (!pending.isEmpty()) results.accept(await(pending.remove()));
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(CompletableFuture<R> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "sweep");
        thread.setDaemon(true);
        return thread;
    }
}
