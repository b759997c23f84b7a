package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The order in which a hash table of the GNU C++ library lists its strings. It decides which parameter takes a word
 * that is an anaphor of several.
 */
final class NativeMapOrder {
    static final int MOST_KEYS = 1000;

    /** A table grows to the next of these when it has as many keys as buckets. */
    private static final int[] BUCKET_COUNTS = {13, 29, 59, 127, 257, 541, 1109};

    private static final long SEED = 0xc70f6907L;
    private static final long MULTIPLIER = 0xc6a4a7935bd1e995L;

    private record Key(String text, long hash) {}

    private NativeMapOrder() {}

    /** The keys are in the order of their insertion. */
    static List<String> of(Collection<String> keys) {
        List<Key> order = new ArrayList<>();
        int growth = 0;
        for (String key : keys) {
            if (order.size() == BUCKET_COUNTS[growth]) {
                List<Key> old = List.copyOf(order);
                order.clear();
                growth++;
                for (Key moved : old) {
                    insert(moved, order, BUCKET_COUNTS[growth]);
                }
            }
            insert(new Key(key, murmur(key)), order, BUCKET_COUNTS[growth]);
        }
        return order.stream().map(Key::text).toList();
    }

    /** A key goes before the others of its bucket or, if there are none, before all. */
    private static void insert(Key key, List<Key> order, int buckets) {
        long bucket = Long.remainderUnsigned(key.hash, buckets);
        int place = 0;
        while (place < order.size() && Long.remainderUnsigned(order.get(place).hash, buckets) != bucket) {
            place++;
        }
        order.add(place == order.size() ? 0 : place, key);
    }

    /** MurmurHash64A of the text in UTF-16. */
    private static long murmur(String text) {
        long hash = SEED ^ (2L * text.length() * MULTIPLIER);
        for (int start = 0; start < text.length(); start += 4) {
            long block = 0;
            for (int i = Math.min(start + 4, text.length()) - 1; i >= start; i--) {
                block = block << Character.SIZE | text.charAt(i);
            }
            hash = (hash ^ (start + 4 <= text.length() ? mixed(block * MULTIPLIER) * MULTIPLIER : block)) * MULTIPLIER;
        }
        return mixed(mixed(hash) * MULTIPLIER);
    }

    private static long mixed(long value) {
        return value ^ (value >>> 47);
    }
}
