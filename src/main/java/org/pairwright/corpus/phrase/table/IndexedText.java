package org.pairwright.corpus.phrase.table;

import static org.pairwright.corpus.phrase.table.PhraseTable.MAX_WORDS;

import java.util.Arrays;
import java.util.List;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.Words;
import org.pairwright.source.BinaryFormat;

/** One side of a corpus as one run of words, with its places sorted so that those of any phrase lie together. */
final class IndexedText {
    /** Stands before and after each sentence. */
    static final int BREAK = -1;

    private static final int BLOCK = 256;

    private final Words words;
    private final int[] text;
    /** The places of the text, in order of the words that start there. A rank is an index into this. */
    private final int[] places;
    /** By length less one, then by rank: how many phrase pairs the phrase at that place is part of. */
    private final byte[][] pairings;
    /** The sum of the pairings before each block of ranks, so that a common phrase is counted as fast as a rare one. */
    private final long[][] sums = new long[MAX_WORDS][];

    private IndexedText(Words words, int[] text, int[] places, byte[][] pairings) {
        this.words = words;
        this.text = text;
        this.places = places;
        this.pairings = pairings;
        for (int length = 0; length < MAX_WORDS; length++) {
            sums[length] = new long[places.length / BLOCK + 1];
            for (int block = 1; block < sums[length].length; block++) {
                sums[length][block] =
                        sums[length][block - 1] + sum(pairings[length], (block - 1) * BLOCK, block * BLOCK);
            }
        }
    }

    /** Takes the pairings by place: those of all lengths at the first place, then at the second. */
    static IndexedText of(Words words, int[] text, byte[] pairingsByPlace) {
        int[] places = sortedPlaces(text, words.size());
        byte[][] pairings = new byte[MAX_WORDS][places.length];
        for (int rank = 0; rank < places.length; rank++) {
            for (int length = 0; length < MAX_WORDS; length++) {
                pairings[length][rank] = pairingsByPlace[places[rank] * MAX_WORDS + length];
            }
        }
        return new IndexedText(words, text, places, pairings);
    }

    /** The sentences with breaks between them, and enough at the end for a phrase to start at any word. */
    static int[] joined(NumberedText sentences) {
        int size = 1 + MAX_WORDS;
        for (int n = 0; n < sentences.size(); n++) {
            size += sentences.sentence(n).length + 1;
        }
        int[] text = new int[size];
        Arrays.fill(text, BREAK);
        for (int n = 0, at = 1; n < sentences.size(); n++) {
            System.arraycopy(sentences.sentence(n), 0, text, at, sentences.sentence(n).length);
            at += sentences.sentence(n).length + 1;
        }
        return text;
    }

    static IndexedText read(BinaryFormat.In in) {
        byte[][] pairings = new byte[MAX_WORDS][];
        Arrays.setAll(pairings, length -> in.bytes());
        return new IndexedText(Words.of(in.strings()), in.numbers(), in.numbers(), pairings);
    }

    void write(BinaryFormat.Out out) {
        Arrays.stream(pairings).forEach(out::bytes);
        out.strings(words.all());
        out.numbers(text);
        out.numbers(places);
    }

    int size() {
        return text.length;
    }

    int ranks() {
        return places.length;
    }

    int place(int rank) {
        return places[rank];
    }

    int wordAt(int place) {
        return text[place];
    }

    List<String> phrase(int start, int end) {
        String[] phrase = new String[end - start];
        Arrays.setAll(phrase, i -> words.word(text[start + i]));
        return List.of(phrase);
    }

    Occurrences find(List<String> phrase) {
        int[] numbers = words.find(phrase);
        boolean possible = numbers.length > 0
                && numbers.length <= MAX_WORDS
                && Arrays.stream(numbers).allMatch(word -> word >= 0);
        return possible ? find(numbers, 0, numbers.length) : new Occurrences(0, 0, 1);
    }

    /** The occurrences of the phrase that stands between two places. */
    Occurrences find(int start, int end) {
        return find(text, start, end);
    }

    /** How many phrase pairs the phrase is part of. */
    int count(Occurrences phrase) {
        byte[] counts = pairings[phrase.length() - 1];
        int firstBlock = phrase.firstRank() / BLOCK + 1;
        int endBlock = phrase.endRank() / BLOCK;
        if (firstBlock >= endBlock) {
            return sum(counts, phrase.firstRank(), phrase.endRank());
        }
        long[] before = sums[phrase.length() - 1];
        return sum(counts, phrase.firstRank(), firstBlock * BLOCK)
                + (int) (before[endBlock] - before[firstBlock])
                + sum(counts, endBlock * BLOCK, phrase.endRank());
    }

    private static int sum(byte[] counts, int start, int end) {
        int sum = 0;
        for (int rank = start; rank < end; rank++) {
            sum += counts[rank];
        }
        return sum;
    }

    private Occurrences find(int[] phrase, int start, int end) {
        int low = 0;
        int high = places.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = compare(middle, phrase, start, end);
            if (order == 0) {
                return new Occurrences(
                        firstFrom(0, low, middle, phrase, start, end),
                        firstFrom(1, middle + 1, high, phrase, start, end),
                        end - start);
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle;
        }
        return new Occurrences(low, low, end - start);
    }

    /** The first rank between the bounds that compares with the phrase as at least that. */
    private int firstFrom(int order, int low, int high, int[] phrase, int start, int end) {
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (compare(middle, phrase, start, end) < order) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int compare(int rank, int[] phrase, int start, int end) {
        for (int i = start, at = places[rank]; i < end; i++, at++) {
            if (text[at] != phrase[i]) {
                return text[at] - phrase[i];
            }
        }
        return 0;
    }

    /** A radix sort: one stable pass for each word of the longest phrase, from the last. */
    private static int[] sortedPlaces(int[] text, int words) {
        int[] places = new int[text.length - MAX_WORDS];
        int[] sorted = new int[places.length];
        Arrays.setAll(places, place -> place);
        for (int offset = MAX_WORDS - 1; offset >= 0; offset--) {
            int[] starts = new int[words + 2];
            for (int place = 0; place < places.length; place++) {
                starts[text[place + offset] + 2]++;
            }
            for (int word = 1; word < starts.length; word++) {
                starts[word] += starts[word - 1];
            }
            for (int place : places) {
                sorted[starts[text[place + offset] + 1]++] = place;
            }
            int[] spare = places;
            places = sorted;
            sorted = spare;
        }
        return places;
    }

    /** The ranks at which a phrase of so many words starts. */
    record Occurrences(int firstRank, int endRank, int length) {
        int size() {
            return endRank - firstRank;
        }
    }
}
