package org.billwright.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Work on a thread of its own. A pool of fixed size would let one large file hold up the others. */
public final class BackgroundTask<T> {
    /** Unbounded, and only there because a long file would otherwise start thousands of threads. */
    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    private final CompletableFuture<T> outcome;

    public BackgroundTask(String threadName, Supplier<T> work) {
        Supplier<T> named = () -> {
            Thread.currentThread().setName(threadName);
            return work.get();
        };
        outcome = CompletableFuture.supplyAsync(named, THREADS);
    }

    /** Waits for the result. What the work threw is thrown here, as if it had run on this thread. */
    public T result() {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** Waits for the end, whatever it is. */
    public void awaitEnd() {
        outcome.handle((unwanted, failure) -> true).join();
    }
}
