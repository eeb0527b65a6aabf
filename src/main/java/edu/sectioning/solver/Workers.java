package edu.sectioning.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** A thread pool whose calling thread only waits and keeps watch, for example to interrupt native solves at a deadline. */
final class Workers implements AutoCloseable {
    private static final long WATCH_MILLIS = 10;

    private final ExecutorService threads;
    private final Runnable onInterrupt;

    Workers(int size, Runnable onInterrupt) {
        this.onInterrupt = onInterrupt;
        this.threads = Executors.newFixedThreadPool(size, task -> {
            Thread thread = new Thread(task, "solver");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Returns when the work is done for all items, and runs {@code watch} every few milliseconds until then. */
    <T> void each(List<T> items, Runnable watch, Consumer<T> work) {
        List<Future<?>> running = new ArrayList<>();
        items.forEach(item -> running.add(threads.submit(() -> work.accept(item))));
        boolean interrupted = false;
        int done = 0;
        while (done < running.size()) {
            try {
                running.get(done).get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                done++;
            } catch (TimeoutException stillRunning) {
                watch.run();
            } catch (InterruptedException interrupt) {
                interrupted = true;
                onInterrupt.run();
            } catch (ExecutionException failure) {
                onInterrupt.run();
                watch.run();
                throw new IllegalStateException("The solve failed: " + failure.getCause(), failure);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        // Another thread may be waiting for work that has not begun.
        threads.shutdownNow().forEach(queued -> ((Future<?>) queued).cancel(false));
    }
}
