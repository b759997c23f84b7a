package org.pairwright.engine.tagger.perceptron;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a feature can look at: a sentence, one way of reading it so far, and the morpheme that is being scored. */
final class FeatureContext {
    /** The readings chosen for the ambiguous words so far, from the last backwards. */
    record Tagging(
            int word, int reading, double score, @Nullable Tagging previous) {
        static final Tagging EMPTY = new Tagging(-1, 0, 0, null);

        /** Whether the other, which has come as far, made the same choices from this word on. */
        boolean agreesFrom(int first, Tagging other) {
            Tagging mine = this;
            for (Tagging theirs = other;
                    mine != null && theirs != null && mine.word >= first;
                    theirs = theirs.previous) {
                if (mine.reading != theirs.reading) {
                    return false;
                }
                mine = mine.previous;
            }
            return true;
        }
    }

    final List<Described.Word> words = new ArrayList<>();
    /** The value of each loop's variable. */
    final Object[] variables;

    Tagging path = Tagging.EMPTY;
    int word;
    int reading;
    int morpheme;
    /** The first word whose choice in the path has been looked at. */
    int firstAsked;

    private final PerceptronModel model;

    FeatureContext(PerceptronModel model) {
        this.model = model;
        variables = new Object[model.variables];
    }

    Described.Word wordAt(int index) {
        return index < 0 ? model.before : index < words.size() ? words.get(index) : model.after;
    }

    /** Words after the present one have no reading yet. */
    Described.Analysis readingAt(int index) {
        if (index < 0 || index > word) {
            return (index < 0 ? model.before : model.after).readings.get(0);
        }
        List<Described.Analysis> readings = words.get(index).readings;
        if (readings.size() < 2) {
            return (readings.isEmpty() ? model.unknown.readings : readings).get(0);
        }
        if (index == word) {
            return readings.get(reading);
        }
        firstAsked = Math.min(firstAsked, index);
        Tagging chosen = path;
        while (chosen.word > index && chosen.previous != null) {
            chosen = chosen.previous;
        }
        return readings.get(chosen.reading);
    }

    Described.Part morphemeAt(int index, int part) {
        List<Described.Part> morphemes = readingAt(index).morphemes;
        if (!isRead(index)) {
            return morphemes.get(0);
        }
        return part >= 0 && part < morphemes.size()
                ? morphemes.get(part)
                : readingAt(part < 0 ? -1 : word + 1).morphemes.get(0);
    }

    boolean isRead(int index) {
        return index >= 0 && index <= word;
    }

    int lengthAt(int index) {
        return readingAt(index).morphemes.size();
    }

    /** Carries a morpheme's number that is out of range into the words around. Gives the word and the morpheme. */
    int[] carried(int fromWord, int fromPart) {
        int index = fromWord;
        int part = fromPart;
        if (isRead(index)) {
            while (part < 0 && index > 0) {
                part += lengthAt(--index);
            }
            while (part >= lengthAt(index) && index < word) {
                part -= lengthAt(index++);
            }
        }
        return new int[] {index, part};
    }
}
