package org.pairwright.engine.stream;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a pure function of a word's text, within a bound. Text repeats its words, and a remembered answer hands
 * the next stage the same {@code String} again, whose hash is then known and whose comparison is by identity.
 *
 * <p>Threads share it without locks: entries are immutable and their keys are compared, so a race only costs a second
 * computation. Values must be immutable too.
 */
public final class Memo<V> {
    private static final int FIRST_SLOTS = 1 << 8;
    private static final int MOST_SLOTS = 1 << 17;
    /** A key may be in any slot of one bucket, whose hashes lie side by side in memory. */
    private static final int BUCKET = 8;
    /** Longer texts hardly repeat, and would undo the bound on memory. */
    private static final int LONGEST_KEY = 512;

    private record Entry<V>(String key, V value) {}

    /** Hashes are kept apart from entries, so that a probe that fails touches neither an entry nor its text. */
    private static final class Table<V> {
        final int[] hashes;
        final @Nullable Entry<V>[] entries;

        @SuppressWarnings("unchecked")
        Table(int slots) {
            hashes = new int[slots];
            entries = (Entry<V>[]) new Entry<?>[slots];
        }

        int bucket(int hash) {
            return (hash >>> 12) * BUCKET & (hashes.length - 1);
        }

        /** A full bucket gives up one of its last two, so that the words met first, the common ones, stay. */
        void put(int hash, Entry<V> entry) {
            int slot = bucket(hash);
            int last = slot + BUCKET - 1;
            while (slot < last && hashes[slot] != 0) {
                slot++;
            }
            slot -= hashes[slot] == 0 ? 0 : hash >>> 31;
            entries[slot] = entry;
            hashes[slot] = hash;
        }
    }

    private final Function<String, V> function;
    private Table<V> table = new Table<>(FIRST_SLOTS);
    private int added;

    public Memo(Function<String, V> function) {
        this.function = function;
    }

    public V get(String key) {
        Table<V> now = table;
        // Never 0, which marks an empty slot.
        int hash = key.hashCode() * 0x9E3779B9 | 1;
        int first = now.bucket(hash);
        for (int slot = first; slot < first + BUCKET; slot++) {
            if (now.hashes[slot] == hash) {
                Entry<V> entry = now.entries[slot];
                if (entry != null && entry.key.equals(key)) {
                    return entry.value;
                }
            }
        }
        V value = function.apply(key);
        if (key.length() <= LONGEST_KEY) {
            remember(hash, new Entry<>(key, value));
        }
        return value;
    }

    private void remember(int hash, Entry<V> entry) {
        Table<V> now = table;
        if (now.hashes.length < MOST_SLOTS && ++added > now.hashes.length / 2) {
            Table<V> larger = new Table<>(now.hashes.length * 2);
            for (int slot = 0; slot < now.hashes.length; slot++) {
                Entry<V> old = now.entries[slot];
                if (old != null) {
                    larger.put(now.hashes[slot], old);
                }
            }
            now = larger;
            table = larger;
        }
        now.put(hash, entry);
    }
}
