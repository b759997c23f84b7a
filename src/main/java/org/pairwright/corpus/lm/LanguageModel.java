package org.pairwright.corpus.lm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pairwright.corpus.align.Words;

/**
 * A read-only back-off model, which threads share. Scores are logarithms to base 10, as in ARPA files.
 *
 * <p>A state is an {@code int} that stands for just as much of the history as can still matter, so two histories with
 * equal states score every continuation alike.
 *
 * <p>It is the place of a record in one array: back-off weight, the next shorter state, a number of slots, and then
 * word, score and next state for each slot. Most states have a slot or two, so one cache line answers every query of
 * them. A state with more is a hash table, and the empty state is indexed by word.
 */
public final class LanguageModel {
    /** The number of every word that the model has not seen. */
    public static final int UNKNOWN = 0;

    static final int BEGIN = 1;

    /** The number of the end of a sentence. */
    public static final int END = 2;

    /** The state with no history, for scoring a phrase out of context. */
    public static final int NO_HISTORY = 0;

    public static final int MAX_ORDER = 9;

    /** The first words of every model. */
    static final List<String> MARKERS = List.of("<unk>", "<s>", "</s>");

    /** ARPA's score for what cannot happen. */
    static final float NEVER = -99;

    static final int BACKOFF = 0;
    static final int SHORTER = 1;
    static final int SLOTS = 2;
    static final int HEADER = 3;
    static final int ARC = 3;
    static final int NO_WORD = -1;
    /** Up to this many slots are full, and searched from the first. */
    static final int SCANNED = 4;

    private final int order;
    final Words words;
    final int[] cells;

    LanguageModel(int order, Words words, int[] cells) {
        this.order = order;
        this.words = words;
        this.cells = cells;
    }

    public int order() {
        return order;
    }

    /** Words are numbered from 0 to below this, markers included. */
    public int vocabularySize() {
        return words.size();
    }

    public int id(String word) {
        return asText(words.find(word));
    }

    public String word(int id) {
        return words.word(id);
    }

    /** The state at the start of a sentence. */
    public int start() {
        return state(step(NO_HISTORY, BEGIN));
    }

    /** Reads one word. Take the result apart with {@link #score(long)} and {@link #state(long)}. */
    public long step(int state, int word) {
        int[] cells = this.cells;
        float backoff = 0;
        for (int at = state; at != NO_HISTORY; at = cells[at + SHORTER]) {
            int slots = cells[at + SLOTS];
            int first = at + HEADER;
            int end = first + ARC * slots;
            if (slots <= SCANNED) {
                for (int arc = first; arc < end; arc += ARC) {
                    if (cells[arc] == word) {
                        return follow(arc, backoff);
                    }
                }
            } else {
                for (int arc = first + ARC * home(word, slots); cells[arc] != NO_WORD; ) {
                    if (cells[arc] == word) {
                        return follow(arc, backoff);
                    }
                    arc = arc + ARC == end ? first : arc + ARC;
                }
            }
            backoff += Float.intBitsToFloat(cells[at + BACKOFF]);
        }
        return follow(HEADER + ARC * word, backoff);
    }

    public static float score(long step) {
        return Float.intBitsToFloat((int) (step >>> 32));
    }

    public static int state(long step) {
        return (int) step;
    }

    /** The score of a whole sentence, with its end. */
    public double score(List<String> sentence) {
        double total = 0;
        int state = start();
        for (String word : sentence) {
            long step = step(state, id(word));
            total += score(step);
            state = state(step);
        }
        return total + score(step(state, END));
    }

    /** Over all words, unknown ones too, and the sentences' ends. */
    public double perplexity(List<? extends List<String>> sentences) {
        double total = 0;
        long events = 0;
        for (List<String> sentence : sentences) {
            total += score(sentence);
            events += sentence.size() + 1;
        }
        return Math.pow(10, -total / Math.max(1, events));
    }

    /**
     * For how many of a sentence's words, and its end, the model lists the whole n-gram that ends there. It is all of them
     * for a sentence that an unpruned model was trained on.
     */
    public int listedIn(int[] sentence) {
        int listed = 0;
        int state = start();
        for (int i = 0; i <= sentence.length; i++) {
            int word = i < sentence.length ? sentence[i] : END;
            boolean isWhole = historyLength(state) == Math.min(i + 1, order - 1);
            listed += word != UNKNOWN && isWhole && hasArc(state, word) ? 1 : 0;
            state = state(step(state, word));
        }
        return listed;
    }

    /** The same model with other spellings, which must stay distinct. The markers keep theirs. */
    public LanguageModel respelt(UnaryOperator<String> spelling) {
        List<String> all = new ArrayList<>(words.all());
        all.subList(MARKERS.size(), all.size()).replaceAll(spelling);
        return new LanguageModel(order, Words.of(all), cells);
    }

    /** Tells one model from another. */
    public List<Integer> fingerprint() {
        return List.of(words.all().hashCode(), Arrays.hashCode(cells));
    }

    /** Running text that spells a marker must not end or begin a sentence. */
    static int asText(int id) {
        return id < MARKERS.size() ? UNKNOWN : id;
    }

    static int home(int word, int slots) {
        return (int) ((Integer.toUnsignedLong(word * 0x9E3779B9) * slots) >>> 32);
    }

    private int historyLength(int state) {
        return state == NO_HISTORY ? 0 : 1 + historyLength(cells[state + SHORTER]);
    }

    private boolean hasArc(int state, int word) {
        int slots = cells[state + SLOTS];
        int from = state == NO_HISTORY ? word : slots <= SCANNED ? 0 : home(word, slots);
        for (int tried = 0; tried < slots; tried++) {
            int found = cells[state + HEADER + ARC * ((from + tried) % slots)];
            if (found == word || found == NO_WORD) {
                return found == word;
            }
        }
        return false;
    }

    private long follow(int arc, float backoff) {
        float score = backoff + Float.intBitsToFloat(cells[arc + 1]);
        return (long) Float.floatToRawIntBits(score) << 32 | cells[arc + 2];
    }
}
