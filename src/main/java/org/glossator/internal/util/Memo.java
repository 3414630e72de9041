package org.glossator.internal.util;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IOSupplier;

/** Values that are worked out once from their owner, and go when it goes. */
public final class Memo {
    private final Map<Object, Lazy<?>> values = new ConcurrentHashMap<>();

    /** A key always stands for one type of value. */
    @SuppressWarnings("unchecked")
    public <T> T get(Object key, IOSupplier<T> loader) {
        return (T) values.computeIfAbsent(key, unused -> new Lazy<>(loader)).get();
    }
}
