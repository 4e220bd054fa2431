package dev.twinmark.model.grammar;

import java.util.IdentityHashMap;
import java.util.function.Function;

/**
 * What has been worked out about some objects, told apart by identity. A tester makes thousands of grammars from the same
 * few rules, and this lets them share the work. It forgets all when it is full.
 */
public final class Recall<K, V> {
    private static final int SIZE = 2_000;

    private final IdentityHashMap<K, V> known = new IdentityHashMap<>();

    public synchronized V of(K key, Function<K, V> work) {
        if (known.size() > SIZE) {
            known.clear();
        }
        return known.computeIfAbsent(key, work);
    }
}
