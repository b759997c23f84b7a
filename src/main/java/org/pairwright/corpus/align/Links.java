package org.pairwright.corpus.align;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Links between the words of a sentence or phrase and of its translation, in order of source, then target. */
public final class Links {
    public static final Links NONE = new Links(new long[0]);

    private final long[] links;

    private Links(long[] links) {
        this.links = links;
    }

    /** From a source place and a target place, counted from 0, for each link. */
    public static Links of(int... places) {
        Builder links = new Builder();
        for (int i = 0; i < places.length; i += 2) {
            links.add(places[i], places[i + 1]);
        }
        return links.build();
    }

    /** What {@link #of} takes. */
    public int[] places() {
        int[] places = new int[2 * links.length];
        for (int k = 0; k < links.length; k++) {
            places[2 * k] = source(k);
            places[2 * k + 1] = target(k);
        }
        return places;
    }

    public int size() {
        return links.length;
    }

    public int source(int link) {
        return (int) (links[link] >>> Integer.SIZE);
    }

    public int target(int link) {
        return (int) links[link];
    }

    public boolean has(int source, int target) {
        return Arrays.binarySearch(links, packed(source, target)) >= 0;
    }

    /** The links inside a phrase pair, counted from its starts. */
    public Links within(PhraseSpan span) {
        int first = Arrays.binarySearch(links, packed(span.sourceStart(), 0));
        Builder inside = new Builder();
        for (int k = first < 0 ? -first - 1 : first; k < links.length && source(k) < span.sourceEnd(); k++) {
            if (target(k) >= span.targetStart() && target(k) < span.targetEnd()) {
                inside.add(source(k) - span.sourceStart(), target(k) - span.targetStart());
            }
        }
        return inside.build();
    }

    /** The same links from the target's side. */
    public Links inverted() {
        Builder inverted = new Builder();
        for (int k = 0; k < links.length; k++) {
            inverted.add(/* source= */ target(k), /* target= */ source(k));
        }
        return inverted.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Links those && Arrays.equals(links, those.links);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(links);
    }

    /** Such as {@code 0-0 1-2 2-1}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < links.length; k++) {
            text.append(k == 0 ? "" : " ").append(source(k)).append('-').append(target(k));
        }
        return text.toString();
    }

    private static long packed(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    /** Takes links in any order, repeated or not. */
    public static final class Builder {
        private final LongArrayList links = new LongArrayList();

        public void add(int source, int target) {
            links.add(packed(source, target));
        }

        public Links build() {
            long[] sorted = links.toLongArray();
            Arrays.sort(sorted);
            int size = 0;
            for (long link : sorted) {
                if (size == 0 || sorted[size - 1] != link) {
                    sorted[size++] = link;
                }
            }
            return new Links(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
        }
    }
}
