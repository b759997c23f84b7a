package org.pairwright.engine.whynot;

import java.util.BitSet;
import java.util.List;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;

/**
 * What a rule asks of one word. The stages decide whether a word fits; this only puts a failure into words.
 *
 * @param lemma in which {@code *} stands for any letters
 * @param tags in which {@link #SOME}, {@link #ANY} and {@link #ONE} are wildcards
 */
public record WordPattern(String lemma, List<String> tags) {
    /** One tag or more. */
    public static final String SOME = "*";
    /** Any number of tags, or none. */
    public static final String ANY = "…";
    /** Exactly one tag. */
    public static final String ONE = "?";

    public WordPattern {
        tags = List.copyOf(tags);
    }

    /** Gives, say, {@code bat<n><*>}. */
    public String readable() {
        return tags.isEmpty() ? lemma : (lemma.equals("*") ? "" : lemma) + "<" + String.join("><", tags) + ">";
    }

    Mismatch mismatch(int word, Reading reading) {
        if (reading.mark() == Reading.Mark.UNKNOWN && !tags.isEmpty() && !tags.equals(List.of(ANY))) {
            return new Mismatch(word, 0, "it is an unknown word, and so has no tags");
        }
        Mismatch ofTags = tagMismatch(word, reading.tags());
        if (!lemmaFits(LetterCase.lower(reading.lemma()))) {
            return new Mismatch(
                    word, ofTags.closeness(), "its lemma is \"" + reading.lemma() + "\", not \"" + lemma + "\"");
        }
        int named = lemma.equals("*") ? 1 : 4;
        return new Mismatch(word, named * (ofTags.closeness() + 1) - 1, ofTags.reason());
    }

    private boolean lemmaFits(String found) {
        String[] pieces = LetterCase.lower(lemma).split("\\*", -1);
        int at = 0;
        for (String piece : pieces) {
            at = found.indexOf(piece, at);
            if (at < 0) {
                return false;
            }
            at += piece.length();
        }
        return pieces.length == 1
                ? found.equals(pieces[0])
                : found.startsWith(pieces[0]) && found.endsWith(pieces[pieces.length - 1]);
    }

    private Mismatch tagMismatch(int word, List<String> found) {
        BitSet places = new BitSet();
        places.set(0);
        for (int i = 0; i < tags.size(); i++) {
            BitSet next = after(tags.get(i), places, found);
            if (next.isEmpty()) {
                return new Mismatch(word, 2 * i, lacking(tags.get(i), places, found));
            }
            places = next;
        }
        int end = places.length() - 1;
        return new Mismatch(
                word,
                2 * tags.size(),
                end < found.size()
                        ? "it goes on with <" + found.get(end) + ">, and the item has no * to allow more tags"
                        : "its letters are not in the case that the item asks for");
    }

    private static BitSet after(String wanted, BitSet places, List<String> found) {
        BitSet next = new BitSet();
        if (wanted.equals(SOME) || wanted.equals(ANY)) {
            next.set(places.nextSetBit(0) + (wanted.equals(SOME) ? 1 : 0), found.size() + 1);
        } else {
            places.stream()
                    .filter(at -> at < found.size() && (wanted.equals(ONE) || wanted.equals(found.get(at))))
                    .forEach(at -> next.set(at + 1));
        }
        return next;
    }

    private static String lacking(String wanted, BitSet places, List<String> found) {
        int first = places.nextSetBit(0);
        if (wanted.equals(SOME) || wanted.equals(ONE)) {
            return "its tags end where " + wanted + " wants at least one more";
        }
        if (first == found.size()) {
            return "its tags end where <" + wanted + "> is wanted";
        }
        return places.cardinality() == 1
                ? "it has <" + found.get(first) + "> where <" + wanted + "> is wanted"
                : "it has no <" + wanted + ">" + (first == 0 ? "" : " after <" + found.get(first - 1) + ">");
    }
}
