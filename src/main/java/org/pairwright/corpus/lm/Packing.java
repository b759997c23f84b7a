package org.pairwright.corpus.lm;

import static org.pairwright.corpus.lm.LanguageModel.ARC;
import static org.pairwright.corpus.lm.LanguageModel.BACKOFF;
import static org.pairwright.corpus.lm.LanguageModel.HEADER;
import static org.pairwright.corpus.lm.LanguageModel.NO_WORD;
import static org.pairwright.corpus.lm.LanguageModel.SCANNED;
import static org.pairwright.corpus.lm.LanguageModel.SHORTER;
import static org.pairwright.corpus.lm.LanguageModel.SLOTS;
import static org.pairwright.corpus.lm.NgramTree.ROOT;

import java.util.Arrays;
import org.pairwright.corpus.align.Words;
import org.pairwright.source.InputException;

/** Lays n-grams out as the states and arcs that {@link LanguageModel} describes. */
final class Packing {
    /** The saved form must fit one array of bytes, beside its words. */
    private static final int MAX_CELLS = 500_000_000;

    private Packing() {}

    /** Every word must have its 1-gram. */
    static LanguageModel pack(NgramTree tree, Words words, int order) {
        int[] slots = new int[tree.size];
        for (int gram = 1; gram < tree.size; gram++) {
            slots[tree.context[gram]]++;
        }
        int[] sorted = tree.shortestFirst();
        // The state after each n-gram: its own if what follows depends on it, or else that of its suffix.
        int[] after = new int[tree.size];
        long end = HEADER + (long) ARC * words.size();
        for (int gram : sorted) {
            if (isState(tree, gram, slots[gram], order)) {
                slots[gram] *= slots[gram] > SCANNED ? 2 : 1;
                after[gram] = (int) end;
                end += HEADER + (long) ARC * slots[gram];
            } else {
                after[gram] = after[tree.suffix[gram]];
            }
        }
        if (end > MAX_CELLS) {
            throw new InputException("The language model would take more than 2 GB.", "Use less text for it.");
        }
        int[] cells = new int[(int) end];
        Arrays.fill(cells, NO_WORD);
        cells[SLOTS] = words.size();
        for (int gram : sorted) {
            if (isState(tree, gram, slots[gram], order)) {
                cells[after[gram] + BACKOFF] = Float.floatToRawIntBits(tree.logBackoff[gram]);
                cells[after[gram] + SHORTER] = after[tree.suffix[gram]];
                cells[after[gram] + SLOTS] = slots[gram];
            }
            int word = tree.word[gram];
            int context = tree.context[gram];
            int arc = context == ROOT ? HEADER + ARC * word : freeArc(cells, after[context], word);
            cells[arc] = word;
            cells[arc + 1] = Float.floatToRawIntBits(tree.logProbability[gram]);
            cells[arc + 2] = after[gram];
        }
        return new LanguageModel(order, words, cells);
    }

    private static boolean isState(NgramTree tree, int gram, int followers, int order) {
        return followers > 0 || (tree.logBackoff[gram] != 0 && tree.length[gram] < order);
    }

    private static int freeArc(int[] cells, int state, int word) {
        int slots = cells[state + SLOTS];
        int slot = slots > SCANNED ? LanguageModel.home(word, slots) : 0;
        while (cells[state + HEADER + ARC * slot] != NO_WORD) {
            slot = (slot + 1) % slots;
        }
        return state + HEADER + ARC * slot;
    }
}
