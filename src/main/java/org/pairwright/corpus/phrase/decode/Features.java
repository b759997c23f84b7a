package org.pairwright.corpus.phrase.decode;

import java.util.List;
import org.pairwright.corpus.lm.LanguageModel;

/** Where each feature stands among the weights, and what a whole translation scores on each. */
final class Features {
    static final int DISTORTION = 0;
    static final int WORDS = 1;
    static final int PHRASES = 2;
    /** Three orientations to the phrase before, and three to the one after. */
    static final int BEFORE = 3;

    static final int AFTER = 6;
    /** The language models, and after them the options' own features. */
    static final int MODELS = 9;

    static final int MONOTONE = 0;
    static final int SWAPPED = 1;
    static final int APART = 2;

    /** Features are natural logarithms, and language models give those to base 10. */
    static final double LN_10 = Math.log(10);

    private Features() {}

    static int orientation(int lastFrom, int lastTo, int from, int to) {
        return from == lastTo ? MONOTONE : to == lastFrom ? SWAPPED : APART;
    }

    static Translation of(List<Choice> path, int length, LanguageModel[] models, double[] weights) {
        double[] sums = new double[weights.length];
        Option[] options = new Option[path.size()];
        for (int k = 0; k < options.length; k++) {
            Option option = path.get(k).option;
            options[k] = option;
            int lastTo = k == 0 ? 0 : options[k - 1].to();
            int orientation = orientation(k == 0 ? -1 : options[k - 1].from(), lastTo, option.from(), option.to());
            sums[DISTORTION] -= Math.abs(option.from() - lastTo);
            sums[WORDS] += option.target().size();
            sums[PHRASES]++;
            sums[BEFORE + orientation] += option.reordering()[orientation];
            if (k > 0) {
                sums[AFTER + orientation] += options[k - 1].reordering()[3 + orientation];
            }
            if (k == options.length - 1) {
                int last = option.to() == length ? MONOTONE : APART;
                sums[AFTER + last] += option.reordering()[3 + last];
            }
            for (int f = 0; f < option.features().length; f++) {
                sums[MODELS + models.length + f] += option.features()[f];
            }
        }
        for (int m = 0; m < models.length; m++) {
            sums[MODELS + m] = LN_10 * fluency(path, m, models[m]);
        }
        float[] features = new float[sums.length];
        double score = 0;
        for (int f = 0; f < sums.length; f++) {
            features[f] = (float) sums[f];
            score += sums[f] * weights[f];
        }
        return new Translation(List.of(options), features, score);
    }

    private static double fluency(List<Choice> path, int index, LanguageModel model) {
        double sum = 0;
        int state = model.start();
        for (Choice choice : path) {
            long step = choice.read(index, model, state);
            sum += LanguageModel.score(step);
            state = LanguageModel.state(step);
        }
        return sum + LanguageModel.score(model.step(state, LanguageModel.END));
    }
}
