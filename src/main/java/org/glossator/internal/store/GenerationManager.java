package org.glossator.internal.store;

import java.io.IOException;
import org.apache.lucene.search.ReferenceManager;
import org.apache.lucene.util.IOFunction;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Holds the current generation of a language, of its corpora or of the recipes. Any thread may borrow it without a
 * lock, and one at a time may replace it; a borrowed generation stays open until it is closed.
 */
public final class GenerationManager<T> extends ReferenceManager<Shared<T>> {
    private final T nothing;
    private final HomeVersion version;
    private @Nullable Shared<T> next;

    /** Each swap raises the version. */
    public GenerationManager(T nothing, HomeVersion version) {
        this.nothing = nothing;
        this.version = version;
        current = Shared.plain(nothing);
    }

    /** The caller must close it. */
    public Shared<T> borrow() {
        return Lazy.unchecked(this::acquire);
    }

    /** Swaps in the successor of the current generation, unless that is null. Returns whether it did. */
    public synchronized boolean update(IOFunction<T, @Nullable Shared<T>> successor) throws IOException {
        try (Shared<T> old = borrow()) {
            next = successor.apply(old.get());
            if (next == null) {
                return false;
            }
            maybeRefreshBlocking();
            version.raise();
            return true;
        } finally {
            next = null;
        }
    }

    /** Lets the current generation go. */
    public void clear() {
        Lazy.unchecked(() -> update(old -> Shared.plain(nothing)));
    }

    @Override
    protected @Nullable Shared<T> refreshIfNeeded(Shared<T> old) {
        return next;
    }

    @Override
    protected boolean tryIncRef(Shared<T> generation) {
        return generation.tryRetain();
    }

    @Override
    protected void decRef(Shared<T> generation) {
        generation.close();
    }

    @Override
    protected int getRefCount(Shared<T> generation) {
        return generation.users();
    }
}
