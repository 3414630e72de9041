package org.glossator.internal.cli.io;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells a command of SIGTERM or Ctrl-C, and keeps the process alive until the command has closed this. */
public final class StopSignal implements AutoCloseable {
    private final CountDownLatch received = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    /** After the signal the process is held for no more than {@code longest}. */
    public StopSignal(Duration longest) {
        hook = new Thread(() -> holdProcess(longest), "stop");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public void await() throws InterruptedException {
        received.await();
    }

    private void holdProcess(Duration longest) {
        received.countDown();
        try {
            closed.await(longest.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException expected) {
            // The hook is running, and is about to end.
        }
    }
}
