package org.pairwright.learn.hybrid.options;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.phrase.table.Reordering;

/**
 * How far any phrase agrees with what the pair makes of the same sentence. A small corpus has many phrases that were
 * seen once and aligned wrongly, and this is what tells them from the good ones.
 */
final class SecondOpinion {
    /** Shorter words are mostly function words, which come and go in any translation. */
    private static final int STEM_LETTERS = 4;

    /** The chance that the pair's word order is the right one, before the corpus is asked. */
    private static final float TRUST = 0.7f;

    private static final double ORDER_COUNT = 2;

    private final List<String> source;
    private final List<String> translation;
    /** For each source word, the first and last word of the translation that it is linked to. */
    private final int[] first;

    private final int[] last;
    private final BitSet linked = new BitSet();
    /** For each source word, the stems of all that the pair offers for it. */
    private final List<IntSet> offered = new ArrayList<>();

    SecondOpinion(Sentence sentence, PairPhrase whole, List<PairPhrase> phrases) {
        source = sentence.words();
        translation = whole.target();
        first = new int[source.size()];
        last = new int[source.size()];
        Arrays.fill(first, translation.size());
        Arrays.fill(last, -1);
        source.forEach(word -> offered.add(new IntOpenHashSet(4)));
        Links links = whole.links();
        for (int k = 0; k < links.size(); k++) {
            linked.set(links.target(k));
            first[links.source(k)] = Math.min(first[links.source(k)], links.target(k));
            last[links.source(k)] = Math.max(last[links.source(k)], links.target(k));
        }
        note(whole);
        phrases.forEach(this::note);
    }

    /** The pair's view of one span. */
    final class Span {
        private final int from;
        private final int to;
        private final List<String> nearby;
        /** How the pair's translation places the span, as {@link Reordering} has it but without logarithms. */
        private final float[] order = Reordering.prior();

        Span(int from, int to) {
            this.from = from;
            this.to = to;
            int start = translation.size();
            int end = -1;
            for (int i = from; i < to; i++) {
                start = Math.min(start, first[i]);
                end = Math.max(end, last[i]);
            }
            nearby = end < 0
                    ? List.of()
                    : translation.subList(Math.max(0, start - 1), Math.min(translation.size(), end + 2));

            if (end >= 0) {
                favour(0, neighbour(start, -1), from - 1, to);
                favour(Reordering.WIDTH / 2, neighbour(end, 1), to, from - 1);
            }
        }

        private void favour(int side, int neighbour, int ifMonotone, int ifSwapped) {
            int orientation = isLinked(ifMonotone, neighbour) ? 0 : isLinked(ifSwapped, neighbour) ? 1 : 2;
            for (int k = 0; k < Reordering.WIDTH / 2; k++) {
                order[side + k] = (1 - TRUST) * order[side + k] + (k == orientation ? TRUST : 0);
            }
        }

        /** The corpus's reordering for a phrase that it has so many times, leaning on the pair's. */
        float[] reordering(float[] ofCorpus, double count) {

            float[] blend = new float[order.length];
            double share = ORDER_COUNT / (ORDER_COUNT + Math.sqrt(count));
            for (int k = 0; k < blend.length; k++) {
                blend[k] = (float) Math.log(share * order[k] + (1 - share) * Math.exp(ofCorpus[k]));
            }
            return blend;
        }

        void judge(List<String> target, float[] features) {
            int words = 0;
            int pairs = 0;
            int unsupported = 0;
            long kept = 0;
            for (int j = 0; j < target.size(); j++) {
                String word = target.get(j);
                boolean shared = false;
                for (int k = 0; k < nearby.size(); k++) {
                    if (nearby.get(k).equals(word)) {
                        shared = true;
                        if (j > 0 && k > 0 && nearby.get(k - 1).equals(target.get(j - 1))) {
                            pairs++;
                            break;
                        }
                    }
                }
                long supporters = supporters(stem(word));
                words += shared ? 1 : 0;
                unsupported += supporters == 0 && word.length() >= STEM_LETTERS ? 1 : 0;
                kept |= supporters;
            }
            Feature.SHARED_WORDS.set(features, words);
            Feature.SHARED_WORD_PAIRS.set(features, pairs);
            Feature.UNSUPPORTED_WORDS.set(features, unsupported);
            Feature.DROPPED_WORDS.set(features, dropped(kept, true));
            Feature.DROPPED_SHORT_WORDS.set(features, dropped(kept, false));
        }

        /** A bit for each source word. */
        private long supporters(int stem) {
            long supporters = 0;
            for (int i = from; i < to; i++) {
                supporters |= offered.get(i).contains(stem) ? 1L << (i - from) : 0;
            }
            return supporters;
        }

        private int dropped(long kept, boolean ofLongWords) {
            int dropped = 0;
            for (int i = from; i < to; i++) {
                boolean isLong = source.get(i).length() >= STEM_LETTERS;
                dropped += (kept & 1L << (i - from)) == 0 && isLong == ofLongWords && last[i] >= 0 ? 1 : 0;
            }
            return dropped;
        }
    }

    /** The nearest word of the translation in that direction that has a link, or the place beyond its end. */
    private int neighbour(int place, int direction) {
        int at = place + direction;
        while (at >= 0 && at < translation.size() && !linked.get(at)) {
            at += direction;
        }
        return at;
    }

    /** The sentences' beginnings count as linked, and so do their ends. */
    private boolean isLinked(int sourceWord, int targetWord) {
        if (sourceWord < 0 || sourceWord == source.size()) {
            return targetWord == (sourceWord < 0 ? -1 : translation.size());
        }
        return last[sourceWord] < 0 || (first[sourceWord] <= targetWord && targetWord <= last[sourceWord]);
    }

    private void note(PairPhrase phrase) {
        Links links = phrase.links();
        for (int k = 0; k < links.size(); k++) {
            offered.get(phrase.from() + links.source(k))
                    .add(stem(phrase.target().get(links.target(k))));
        }
    }

    private static int stem(String word) {
        int hash = 0;
        for (int i = 0; i < Math.min(STEM_LETTERS, word.length()); i++) {
            hash = 257 * hash + Character.toLowerCase(word.charAt(i));
        }
        return hash;
    }
}
