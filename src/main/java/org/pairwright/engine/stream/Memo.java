package org.pairwright.engine.stream;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a pure function of a word's text, within a bound. Text repeats its words, and a remembered answer hands
 * the next stage the same {@code String} again, whose hash is then known and whose comparison is by identity.
 *
 * <p>Threads read it without locks: a slot is written once, so a race only costs a second computation. Values must be
 * immutable.
 */
public final class Memo<V> {
    private static final int FIRST_LENGTH = 1 << 7;
    /** Room for 131,072 words, beyond which it starts afresh. A mode has many memos, so a heap under 2 GB gets fewer. */
    private static final int LONGEST =
            (int) Math.min(1 << 19, Long.highestOneBit(Runtime.getRuntime().maxMemory() >> 12));
    /** Bounds the search among texts that were made to have one hash. */
    private static final int MOST_PROBES = 32;
    /** Longer texts hardly repeat, and would undo the bound on memory. */
    private static final int LONGEST_KEY = 512;

    private final Function<String, V> function;
    private final @Nullable SeenFilter sightings;
    /** Each key is followed by its value: a look-up waits for memory, and this way only once. */
    private @Nullable Object[] slots = new Object[FIRST_LENGTH];

    private int size;

    public Memo(Function<String, V> function) {
        this(function, null);
    }

    private Memo(Function<String, V> function, @Nullable SeenFilter sightings) {
        this.function = function;
        this.sightings = sightings;
    }

    /** For texts such as chunks, of which most occur only once: it remembers one when it comes again. */
    public static <V> Memo<V> ofRepeats(Function<String, V> function) {
        return new Memo<>(function, new SeenFilter());
    }

    @SuppressWarnings("unchecked")
    public V get(String key) {
        @Nullable Object[] now = slots;
        int slot = home(key, now);
        Object value = now[slot] == key ? now[slot + 1] : null;
        return (V) (value != null ? value : search(key, now, slot));
    }

    private Object search(String key, @Nullable Object[] now, int home) {
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int slot = (home + 2 * probe) & (now.length - 1);
            Object there = now[slot];
            Object value = now[slot + 1];
            if (there == null || value == null) {
                break;
            }
            if (there == key
                    || (there instanceof String text && text.hashCode() == key.hashCode() && key.equals(text))) {
                return value;
            }
        }
        V value = function.apply(key);
        if (key.length() <= LONGEST_KEY && (sightings == null || sightings.isRepeat(key.hashCode()))) {
            remember(key, value);
        }
        return value;
    }

    private synchronized void remember(String key, Object value) {
        if (4 * ++size > slots.length) {
            boolean full = slots.length == LONGEST;
            @Nullable Object[] next = new Object[full ? LONGEST : 2 * slots.length];
            for (int slot = 0; slot < slots.length && !full; slot += 2) {
                if (slots[slot] instanceof String old) {
                    put(old, slots[slot + 1], next);
                }
            }
            slots = next;
            size = full ? 1 : size;
        }
        put(key, value, slots);
    }

    private static void put(String key, @Nullable Object value, @Nullable Object[] into) {
        for (int probe = 0, home = home(key, into); probe < MOST_PROBES; probe++) {
            int slot = (home + 2 * probe) & (into.length - 1);
            if (into[slot] == null) {
                into[slot + 1] = value;
                into[slot] = key;
                return;
            }
        }
    }

    private static int home(String key, @Nullable Object[] in) {
        return ((key.hashCode() * 0x9E3779B9) >>> 12) & (in.length - 2);
    }
}
