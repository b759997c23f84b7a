package org.pairwright.engine.stream;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a pure function of a word's text, within a bound. Text repeats its words, and a remembered answer hands
 * the next stage the same {@code String} again, whose hash is then known and whose comparison is by identity.
 *
 * <p>Threads share it without locks: entries are immutable, so a race only costs a second computation. Values must be
 * immutable too.
 */
public final class Memo<V> {
    private static final int FIRST_SLOTS = 1 << 8;
    private static final int MOST_SLOTS = 1 << 17;
    private static final int PROBES = 4;
    /** Longer texts hardly repeat, and would undo the bound on memory. */
    private static final int LONGEST_KEY = 512;

    private record Entry<V>(String key, V value) {}

    private final Function<String, V> function;
    private @Nullable Entry<V>[] slots = newSlots(FIRST_SLOTS);
    private int added;

    public Memo(Function<String, V> function) {
        this.function = function;
    }

    public V get(String key) {
        @Nullable Entry<V>[] table = slots;
        int home = home(key);
        for (int probe = 0; probe < PROBES; probe++) {
            Entry<V> entry = table[(home + probe) & (table.length - 1)];
            if (entry == null) {
                break;
            }
            if (entry.key.equals(key)) {
                return entry.value;
            }
        }
        V value = function.apply(key);
        if (key.length() <= LONGEST_KEY) {
            remember(new Entry<>(key, value));
        }
        return value;
    }

    private void remember(Entry<V> entry) {
        @Nullable Entry<V>[] table = slots;
        if (++added > table.length / 2 && table.length < MOST_SLOTS) {
            @Nullable Entry<V>[] larger = newSlots(table.length * 2);
            for (Entry<V> old : table) {
                if (old != null) {
                    put(larger, old);
                }
            }
            table = larger;
            slots = larger;
        }
        put(table, entry);
    }

    private void put(@Nullable Entry<V>[] table, Entry<V> entry) {
        int home = home(entry.key);
        int mask = table.length - 1;
        for (int probe = 0; probe < PROBES; probe++) {
            if (table[(home + probe) & mask] == null) {
                table[(home + probe) & mask] = entry;
                return;
            }
        }
        table[(home + (added & (PROBES - 1))) & mask] = entry;
    }

    private static int home(String key) {
        int mixed = key.hashCode() * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    @SuppressWarnings("unchecked")
    private static <V> @Nullable Entry<V>[] newSlots(int size) {
        return (Entry<V>[]) new Entry<?>[size];
    }
}
