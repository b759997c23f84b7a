package org.pairwright.engine.cg.model;

/**
 * The numbers by which a compiled grammar names its tags. They show in results, as CG-3 orders a list's tags by them:
 * the order decides which tag unifies, and in what order a list is added. The function is Paul Hsieh's SuperFastHash.
 */
public final class TagHash {
    private static final int SEED = 705577479;

    private TagHash() {}

    public static int of(String text) {
        int hash = SEED;
        int i = 0;
        for (; i + 1 < text.length(); i += 2) {
            hash = round(hash, text.charAt(i), text.charAt(i + 1));
        }
        if (i < text.length()) {
            hash += text.charAt(i);
            hash ^= hash << 11;
            hash += hash >>> 17;
        }
        return finish(hash);
    }

    /** Adds a number to a hash, which is 0 at first. */
    public static int with(int hash, int number) {
        return number + (hash == 0 ? SEED : hash) * 65599;
    }

    /** Adds a tag's prefix or suffix, which is of one, four or five ASCII characters. */
    static int withMark(int before, String mark) {
        int hash = before == 0 ? SEED : before;
        if (mark.length() >= 4) {
            hash = round(hash, mark.charAt(0) | mark.charAt(1) << 8, mark.charAt(2) | mark.charAt(3) << 8);
        }
        if (mark.length() != 4) {
            hash += mark.charAt(mark.length() - 1);
            hash ^= hash << 10;
            hash += hash >>> 1;
        }
        return finish(hash);
    }

    private static int round(int before, int first, int second) {
        int hash = before + first;
        hash = (hash << 16) ^ (second << 11) ^ hash;
        return hash + (hash >>> 11);
    }

    private static int finish(int before) {
        int hash = before ^ (before << 3);
        hash += hash >>> 5;
        hash ^= hash << 4;
        hash += hash >>> 17;
        hash ^= hash << 25;
        return hash + (hash >>> 6);
    }
}
