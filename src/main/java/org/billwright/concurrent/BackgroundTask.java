package org.billwright.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a thread of its own. A shared pool would let one large file hold up the others. */
public final class BackgroundTask<T> {
    private final CompletableFuture<T> outcome;

    public BackgroundTask(String threadName, Supplier<T> work) {
        outcome = CompletableFuture.supplyAsync(work, task -> new Thread(task, threadName).start());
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
