package org.glossator.internal.store;

import java.io.Closeable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.util.IOUtils;

/** A reference-counted value. Each user closes it once, and the last releases what it holds. */
public final class Shared<T> implements Closeable {
    private final T value;
    private final Closeable release;
    private final AtomicInteger users = new AtomicInteger(1);

    public Shared(T value, Closeable release) {
        this.value = value;
        this.release = release;
    }

    /** A value that holds no files. */
    public static <T> Shared<T> plain(T value) {
        return new Shared<>(value, () -> {});
    }

    public T get() {
        return value;
    }

    /** For one more user; the caller must be one already. */
    public Shared<T> retained() {
        users.incrementAndGet();
        return this;
    }

    /** False once the last user has gone. */
    boolean tryRetain() {
        return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    int users() {
        return users.get();
    }

    @Override
    public void close() {
        if (users.decrementAndGet() == 0) {
            IOUtils.closeWhileHandlingException(release);
        }
    }
}
