package org.pairwright.engine.dictionary;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where each beginning of a word leads in a dictionary, so that text that was met before costs one table
 * look-up a character. Threads share it and read without locks: at worst one misses a new prefix and works it out again.
 */
final class PrefixTree {
    /** In prefixes and their branches, of about 50 bytes each. Beyond this the tree starts afresh. */
    private static final int MOST_KEPT = 1 << 20;

    private static final @Nullable Prefix[] CHILDLESS = new Prefix[1];

    /** How a look-up mode reads one symbol. */
    interface Step {
        Walk read(Walk walk, int symbol);
    }

    /** A sequence of symbols from the beginning of a word. */
    static final class Prefix {
        private final PrefixTree tree;

        /** Where the same symbols lead in the tree that this one extends. */
        private final @Nullable Prefix twin;

        private final int symbol;
        private final Walk walk;
        private final boolean alive;
        private final @Nullable SectionType ending;
        /** Most prefixes have only this child, and the table would be one more wait for memory. */
        private @Nullable Prefix first;

        private @Nullable Prefix[] children = CHILDLESS;
        private int childCount;
        private @Nullable String result;

        private Prefix(PrefixTree tree, @Nullable Prefix twin, int symbol, Walk walk) {
            this.tree = tree;
            this.twin = twin;
            this.symbol = symbol;
            this.walk = walk.compact();
            alive = walk.isAlive();
            ending = this.walk.ending();
        }

        Walk walk() {
            return walk;
        }

        boolean isAlive() {
            return alive;
        }

        @Nullable
        SectionType ending() {
            return ending;
        }

        /** What the look-up mode made of the entries that end here, or null before it has said. */
        @Nullable
        String result() {
            return result;
        }

        String remember(String text) {
            result = text;
            return text;
        }

        private @Nullable Prefix child(int wanted) {
            Prefix usual = first;
            if (usual == null || usual.symbol == wanted) {
                return usual;
            }
            @Nullable Prefix[] table = children;
            if (table == null) { // another thread has made this prefix just now
                return null;
            }
            for (int slot = wanted; ; slot++) {
                Prefix child = table[slot & (table.length - 1)];
                if (child == null || child.symbol == wanted) {
                    return child;
                }
            }
        }

        private void add(Prefix child) {
            if (first == null) {
                first = child;
                return;
            }
            if (2 * ++childCount > children.length) {
                @Nullable Prefix[] larger = new Prefix[2 * children.length];
                for (Prefix old : children) {
                    if (old != null) {
                        old.putInto(larger);
                    }
                }
                children = larger;
            }
            child.putInto(children);
        }

        private void putInto(@Nullable Prefix[] table) {
            int slot = symbol;
            while (table[slot & (table.length - 1)] != null) {
                slot++;
            }
            table[slot & (table.length - 1)] = this;
        }
    }

    /** Reads one lexical form, of which only the beginning is remembered. */
    final class Reader {
        /** Entries part at their first letters, so those take the most work to read. */
        private static final int REMEMBERED_LETTERS = 4;

        private Prefix beginning = root;
        private Walk walk = beginning.walk;
        private int length;

        Walk walk() {
            return walk;
        }

        Walk read(int symbol) {
            if (++length <= REMEMBERED_LETTERS) {
                beginning = after(beginning, symbol);
                walk = beginning.walk;
            } else if (walk.isAlive()) {
                walk = step.read(walk, symbol);
            }
            return walk;
        }
    }

    private final Step step;
    private final Predicate<Section> isAdded;
    private volatile Prefix root;
    private int kept;

    PrefixTree(Walk start, Step step) {
        this(start, step, null, section -> true);
    }

    /**
     * For a dictionary that has the base's sections and some more. Where only the base's are left, the prefixes are the
     * base's own, so that trying a few words costs little however large the dictionary is.
     */
    PrefixTree(Walk start, Step step, @Nullable PrefixTree base, Predicate<Section> isAdded) {
        this.step = step;
        this.isAdded = isAdded;
        root = new Prefix(this, base == null ? null : base.root, 0, start);
    }

    Prefix root() {
        return root;
    }

    Prefix after(Prefix prefix, int symbol) {
        Prefix child = prefix.child(symbol);
        return child != null ? child : prefix.tree.grow(prefix, symbol);
    }

    private Prefix grow(Prefix parent, int symbol) {
        Walk walk = step.read(parent.walk, symbol);
        Prefix twin = parent.twin == null ? null : after(parent.twin, symbol);
        Prefix child =
                twin != null && walk.branches().stream().map(Branch::section).noneMatch(isAdded)
                        ? twin
                        : new Prefix(this, twin, symbol, walk);
        synchronized (this) {
            parent.add(child);
            kept += 1 + walk.branches().size();
            if (kept > MOST_KEPT) {
                root = new Prefix(this, root.twin, 0, root.walk);
                kept = 0;
            }
        }
        return child;
    }
}
