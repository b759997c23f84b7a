package org.pairwright.engine.stream;

import java.util.Collection;

/**
 * The first letters of some words, in lower case and hashed into 256 bits. It rules out most sentences of a corpus
 * without a look at their words. Characters that are not letters do not count.
 */
public final class Initials {
    private static final int LETTERS = 3;
    private static final Initials ANY = new Initials(new long[] {-1, -1, -1, -1});

    private final long[] bits;

    private Initials(long[] bits) {
        this.bits = bits;
    }

    /** Of the words that begin with one of these runs of small letters, or that may with the words after them. */
    public static Initials ofWordsBeginning(Collection<String> beginnings) {
        long[] bits = new long[ANY.bits.length];
        for (String beginning : beginnings) {
            int[] letters = beginning.codePoints().limit(LETTERS).toArray();
            if (letters.length < LETTERS) {
                return ANY;
            }
            int hash = 0;
            for (int letter : letters) {
                hash = with(hash, letter);
                set(bits, hash);
            }
        }
        return new Initials(bits);
    }

    /** An escape, a superblank or a stray caret can change where a word begins, so with one it may have any. */
    static Initials of(Tape tape) {
        long[] bits = new long[ANY.bits.length];
        for (int i = 0; i < tape.size(); i++) {
            String text = tape.text(i);
            if (tape.isWord(i) ? !add(text, bits) : !Blanks.isSpace(text) && text.indexOf('^') >= 0) {
                return ANY;
            }
        }
        return new Initials(bits);
    }

    /** False only if no word is among both. */
    public boolean mayMeet(Initials other) {
        for (int i = 0; i < bits.length; i++) {
            if ((bits[i] & other.bits[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean add(String form, long[] bits) {
        int hash = 0;
        int letters = 0;
        for (int i = 0; i < form.length() && letters < LETTERS; ) {
            int c = form.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\\' || c == '[') {
                return false;
            } else if (c == '<' || (c == '/' && letters > 0)) {
                break;
            } else if (Unicode.isLetter(c)) {
                hash = with(hash, Unicode.lower(c));
                letters++;
            }
        }
        if (letters > 0) {
            set(bits, hash);
        }
        return true;
    }

    private static int with(int hash, int letter) {
        return (hash + letter) * 0x9E3779B9;
    }

    private static void set(long[] bits, int hash) {
        bits[hash >>> 30] |= 1L << (hash >>> 24);
    }
}
