package org.glossator.internal.util;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A value loaded on first use, so that a command pays only for what it needs. */
public final class Lazy<T> implements Supplier<T> {
    /** Dropped after use, with all that it holds on to. */
    private @Nullable IOSupplier<T> loader;

    private volatile @Nullable T value;

    public Lazy(IOSupplier<T> loader) {
        this.loader = loader;
    }

    @Override
    public T get() {
        T loaded = value;
        return loaded != null ? loaded : TimeBudget.exempt(this::load);
    }

    public boolean isLoaded() {
        return value != null;
    }

    private synchronized T load() {
        T loaded = value;
        if (loaded == null) {
            loaded = unchecked(Objects.requireNonNull(loader));
            value = loaded;
            loader = null;
        }
        return loaded;
    }

    /** Reads from an open index, where an I/O fault is nothing that a caller could mend. */
    public static <T> T unchecked(IOSupplier<T> read) {
        try {
            return read.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
