package org.pairwright.corpus.phrase.decode;

import java.util.List;
import org.pairwright.corpus.lm.LanguageModel;

/** An option with what the language models make of it out of context. */
final class Choice {
    private static final int CELL = 3;

    final Option option;
    private final int words;
    /** For each model and word: its number, the state after it, and the bits of the score from it to the end. */
    private final int[] cells;

    Choice(Option option, List<Fluency> fluencies) {
        this.option = option;
        words = option.target().size();
        cells = new int[CELL * words * fluencies.size()];
        for (int m = 0; m < fluencies.size(); m++) {
            Fluency fluency = fluencies.get(m);
            int first = CELL * words * m;
            int state = LanguageModel.NO_HISTORY;
            for (int i = 0, at = first; i < words; i++, at += CELL) {
                cells[at] = fluency.ids().applyAsInt(option.target().get(i));
                long step = fluency.model().step(state, cells[at]);
                state = LanguageModel.state(step);
                cells[at + 1] = state;
                cells[at + 2] = Float.floatToRawIntBits(LanguageModel.score(step));
            }
            for (int at = first + CELL * (words - 2); at >= first; at -= CELL) {
                cells[at + 2] = Float.floatToRawIntBits(scoreFrom(at) + scoreFrom(at + CELL));
            }
        }
    }

    float outOfContext(int model) {
        return words == 0 ? 0 : scoreFrom(CELL * words * model);
    }

    /** Reads all the words, and answers as {@link LanguageModel#step} does. */
    long read(int index, LanguageModel model, int before) {
        int end = CELL * words * (index + 1);
        int state = before;
        float score = 0;
        for (int at = CELL * words * index; at < end; at += CELL) {
            long step = model.step(state, cells[at]);
            score += LanguageModel.score(step);
            state = LanguageModel.state(step);
            if (state == cells[at + 1] && at + CELL < end) {
                // The context is forgotten, so the rest scores as it did without one.
                score += scoreFrom(at + CELL);
                state = cells[end - CELL + 1];
                break;
            }
        }
        return (long) Float.floatToRawIntBits(score) << Integer.SIZE | state;
    }

    private float scoreFrom(int at) {
        return Float.intBitsToFloat(cells[at + 2]);
    }
}
