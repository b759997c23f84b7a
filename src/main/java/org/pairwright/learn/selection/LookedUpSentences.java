package org.pairwright.learn.selection;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sentences of which only the look-up is at hand. Another version of the pair may have made it and read a few words
 * otherwise, so a sentence is one of them if it shares most of its pairs of neighbouring lemmas.
 */
final class LookedUpSentences {
    private static final double LEAST_SHARE = 0.7;

    private final IntArrayList sizes = new IntArrayList();
    private final Map<List<String>, IntArrayList> byNeighbours = new HashMap<>();

    LookedUpSentences(List<List<Word>> sentences) {
        for (List<Word> sentence : sentences) {
            Set<List<String>> neighbours = neighbours(sentence);
            neighbours.forEach(two -> byNeighbours
                    .computeIfAbsent(two, none -> new IntArrayList())
                    .add(sizes.size()));
            sizes.add(neighbours.size());
        }
    }

    boolean has(List<Word> sentence) {
        Set<List<String>> neighbours = neighbours(sentence);
        Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
        for (List<String> two : neighbours) {
            for (int other : byNeighbours.getOrDefault(two, new IntArrayList())) {
                if (shared.addTo(other, 1) + 1 >= LEAST_SHARE * Math.max(neighbours.size(), sizes.getInt(other))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The ends count as empty lemmas. Punctuation does not count, since the deformatter adds a full stop to some lines. */
    private static Set<List<String>> neighbours(List<Word> sentence) {
        Set<List<String>> neighbours = new HashSet<>();
        String last = "";
        for (Word word : sentence) {
            String lemma = AlignedCorpus.alignedAs(word);
            if (lemma.codePoints().anyMatch(Character::isLetterOrDigit)) {
                neighbours.add(List.of(last, lemma));
                last = lemma;
            }
        }
        neighbours.add(List.of(last, ""));
        return neighbours;
    }
}
