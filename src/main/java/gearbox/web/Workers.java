package gearbox.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A few threads with a short queue. A job is interrupted when it overruns, or when no one waits for it any more. */
final class Workers implements AutoCloseable {
    private static final long GLANCE_MILLIS = 25;

    private final ThreadPoolExecutor pool;
    private final Duration longestWait;
    private final Duration longestRun;

    Workers(int threads, int mostWaiting, Duration longestWait, Duration longestRun) {
        this.pool =
                new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(mostWaiting));
        this.longestWait = longestWait;
        this.longestRun = longestRun;
    }

    int running() {
        return pool.getActiveCount();
    }

    int waiting() {
        return pool.getQueue().size();
    }

    /** The job's result, or what it threw, or a {@link Refusal}. */
    <T> T run(Supplier<T> job, BooleanSupplier abandoned) {
        AtomicBoolean started = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> {
            started.set(true);
            return job.get();
        });
        try {
            pool.execute(task);
            if (!await(task, started::get, longestWait, abandoned)) throw busy();
            if (!await(task, task::isDone, longestRun, abandoned)) {
                throw unavailable("the work passed the server's time limit");
            }
            return task.get();
        } catch (RejectedExecutionException e) {
            throw busy();
        } catch (ExecutionException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("the server is stopping");
        } finally {
            task.cancel(true);
            pool.remove(task);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** Whether the condition came true in time. */
    private boolean await(Future<?> task, BooleanSupplier condition, Duration patience, BooleanSupplier abandoned)
            throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            try {
                task.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (abandoned.getAsBoolean()) {
                    throw new Refusal(
                            HttpStatus.CLIENT_CLOSED_REQUEST, "cancelled, as the client closed the connection");
                }
                if (System.nanoTime() - start > patience.toNanos()) return false;
            }
        }
        return true;
    }

    private static RuntimeException failure(ExecutionException e) {
        if (e.getCause() instanceof RuntimeException thrown) return thrown;
        if (e.getCause() instanceof OutOfMemoryError) {
            return unavailable("the server ran out of memory for this problem");
        }
        return new IllegalStateException(e);
    }

    private static Refusal busy() {
        return unavailable("the server is busy with other searches; try again in a moment");
    }

    private static Refusal unavailable(String reason) {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, reason);
    }
}
