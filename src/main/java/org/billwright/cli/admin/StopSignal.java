package org.billwright.cli.admin;

import java.util.concurrent.CountDownLatch;

/** Passes SIGTERM or Ctrl-C to a waiting thread, and keeps the process alive until that thread has closed this. */
final class StopSignal implements AutoCloseable {
    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled.countDown();
            waitFor(closed);
        }));
    }

    /** Returns at the signal, or when this thread is interrupted. */
    void await() {
        waitFor(signalled);
    }

    @Override
    public void close() {
        closed.countDown();
    }

    /** An interruption is a request to stop. It is not passed on, since it would cut the orderly stop short. */
    private static void waitFor(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException stop) {
            latch.countDown();
        }
    }
}
