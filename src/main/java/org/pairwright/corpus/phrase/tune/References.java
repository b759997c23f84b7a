package org.pairwright.corpus.phrase.tune;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Locale;
import org.pairwright.corpus.align.Words;

/**
 * One sentence's references, for the BLEU counts of the hundreds of translations that tuning tries. It is blind to case
 * and takes words as they come, which makes it many times quicker than scoring their text. One thread at a time.
 */
final class References {
    static final int ORDER = 4;
    /** The counts are the matches of each order, the n-grams of each order, and the nearest reference's length. */
    static final int COUNTS = 2 * ORDER + 1;

    private static final int EMPTY = 0;
    private static final int UNSEEN = -1;

    private final Words words = new Words();
    private final Object2IntOpenHashMap<String> asWritten = new Object2IntOpenHashMap<>();
    /** From the number of an n-gram and a word to that of the longer one. */
    private final Long2IntOpenHashMap grams = new Long2IntOpenHashMap();
    /** For each n-gram, the most that one reference has. */
    private final IntArrayList allowed = IntArrayList.of(0);

    private final int[] lengths;

    References(List<List<String>> references) {
        grams.defaultReturnValue(UNSEEN);
        asWritten.defaultReturnValue(Integer.MIN_VALUE);
        lengths = references.stream().mapToInt(List::size).sorted().toArray();
        references.forEach(this::add);
    }

    /** Corpus BLEU from 0 to 100. An order with no match counts a little, so that a tiny dev set can still tell. */
    static double bleu(int[] counts) {
        if (counts[0] == 0) {
            return 0;
        }
        double precisions = 1;
        for (int n = 0; n < ORDER; n++) {
            precisions *= Math.max(0.1, counts[n]) / Math.max(1, counts[ORDER + n]);
        }
        double brevity = Math.min(0, 1 - (double) counts[2 * ORDER] / counts[ORDER]);
        return 100 * Math.sqrt(Math.sqrt(precisions)) * (brevity == 0 ? 1 : StrictMath.exp(brevity));
    }

    int[] counts(List<String> translation) {
        int[] numbers = new int[translation.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(translation.get(i));
        }
        int[] counts = new int[COUNTS];
        int[] used = new int[allowed.size()];
        for (int start = 0; start < numbers.length; start++) {
            int gram = EMPTY;
            for (int n = 0; n < ORDER && start + n < numbers.length; n++) {
                gram = gram < 0 || numbers[start + n] < 0 ? UNSEEN : grams.get(key(gram, numbers[start + n]));
                counts[n] += gram >= 0 && used[gram]++ < allowed.getInt(gram) ? 1 : 0;
                counts[ORDER + n]++;
            }
        }
        int nearest = lengths[0];
        for (int length : lengths) {
            nearest = Math.abs(length - numbers.length) < Math.abs(nearest - numbers.length) ? length : nearest;
        }
        counts[2 * ORDER] = nearest;
        return counts;
    }

    private int number(String word) {
        int number = asWritten.getInt(word);
        if (number == Integer.MIN_VALUE) {
            number = words.find(word.toLowerCase(Locale.ROOT));
            asWritten.put(word, number);
        }
        return number;
    }

    private void add(List<String> reference) {
        int[] numbers = words.add(
                reference.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList());
        int[] seen = new int[allowed.size() + ORDER * numbers.length];
        for (int start = 0; start < numbers.length; start++) {
            int gram = EMPTY;
            for (int n = 0; n < ORDER && start + n < numbers.length; n++) {
                long key = key(gram, numbers[start + n]);
                if (grams.putIfAbsent(key, allowed.size()) == UNSEEN) {
                    allowed.add(0);
                }
                gram = grams.get(key);
                allowed.set(gram, Math.max(allowed.getInt(gram), ++seen[gram]));
            }
        }
    }

    private static long key(int gram, int word) {
        return (long) gram << Integer.SIZE | word;
    }
}
