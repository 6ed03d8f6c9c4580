package org.rastergrade.assess.judge;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The latest results of a pure function. In a class, many programs draw exactly the same. Threads may share it. */
public final class Memo<K, V> {
    private final int kept;
    private final Map<K, V> results;

    public Memo(int kept) {
        this.kept = kept;
        results = new LinkedHashMap<>(kept, 1, true);
    }

    public V get(K key, Supplier<V> work) {
        synchronized (results) {
            V known = results.get(key);
            if (known != null) {
                return known;
            }
        }
        V result = work.get();
        synchronized (results) {
            results.put(key, result);
            if (results.size() > kept) {
                results.remove(results.keySet().iterator().next());
            }
        }
        return result;
    }
}
