package org.pairwright.pair.load;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.InputException;

/**
 * What has been made from the files, by what it is and a fingerprint of its sources. The version of the saved files
 * stays. Any other stays only while a snapshot uses it, so trying an edit never pushes out what is in use.
 */
final class VersionCache<K, V> {
    private final Map<K, V> saved = new HashMap<>();
    private final Map<List<Object>, WeakReference<V>> inUse = new HashMap<>();

    /** The maker must be quick, as it runs under the lock. */
    synchronized V get(K key, String fingerprint, boolean isSaved, Supplier<V> maker) {
        inUse.values().removeIf(version -> version.refersTo(null));
        WeakReference<V> known = inUse.get(List.of(key, fingerprint));
        V version = known == null ? null : known.get();
        if (version == null) {
            version = maker.get();
            inUse.put(List.of(key, fingerprint), new WeakReference<>(version));
        }
        if (isSaved) {
            saved.put(key, version);
        }
        return version;
    }

    /** A failure that blames no line and names no feature may pass, as that of a killed compiler or a full disk does. */
    void forgetUnlessLasting(K key, String fingerprint, InputException failure) {
        if (!failure.isAtLine() && !(failure instanceof UnsupportedException)) {
            forget(key, fingerprint);
        }
    }

    synchronized void forget(K key, String fingerprint) {
        inUse.remove(List.of(key, fingerprint));
    }

    synchronized List<V> all() {
        return inUse.values().stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
