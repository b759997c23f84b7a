package org.pairwright.corpus.phrase.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pairwright.corpus.lm.LanguageModel;

/** Tries every order of every choice of options, and scores each from the features' definitions. */
final class ExhaustiveSearch {
    private final List<Option> options;
    private final List<LanguageModel> models;
    private final double[] weights;
    private final int distortion;
    private final boolean[] covered;
    private final List<Option> path = new ArrayList<>();
    private final Map<List<String>, Double> best = new HashMap<>();

    ExhaustiveSearch(int length, List<Option> options, List<LanguageModel> models, double[] weights, int distortion) {
        this.options = options;
        this.models = models;
        this.weights = weights;
        this.distortion = distortion;
        covered = new boolean[length];
    }

    /** The best score of each text that can be made. */
    Map<List<String>, Double> scores() {
        goOn(0);
        return best;
    }

    private void goOn(int lastTo) {
        int gap = 0;
        while (gap < covered.length && covered[gap]) {
            gap++;
        }
        if (gap == covered.length) {
            List<String> words =
                    path.stream().flatMap(option -> option.target().stream()).toList();
            best.merge(words, score(words), Math::max);
        }
        for (Option option : options) {
            boolean near = Math.abs(option.from() - lastTo) <= distortion
                    && (option.from() == gap || option.to() - gap <= distortion);
            if (near && IntStream.range(option.from(), option.to()).noneMatch(word -> covered[word])) {
                Arrays.fill(covered, option.from(), option.to(), true);
                path.add(option);
                goOn(option.to());
                path.remove(path.size() - 1);
                Arrays.fill(covered, option.from(), option.to(), false);
            }
        }
    }

    private double score(List<String> words) {
        double score = weights[1] * words.size() + weights[2] * path.size();
        for (int m = 0; m < models.size(); m++) {
            score += weights[9 + m] * Math.log(10) * models.get(m).score(words);
        }
        for (int k = 0; k < path.size(); k++) {
            Option option = path.get(k);
            int lastFrom = k == 0 ? -1 : path.get(k - 1).from();
            int lastTo = k == 0 ? 0 : path.get(k - 1).to();
            int nextFrom =
                    k + 1 == path.size() ? covered.length : path.get(k + 1).from();
            int nextTo =
                    k + 1 == path.size() ? covered.length + 1 : path.get(k + 1).to();
            int before = option.from() == lastTo ? 0 : option.to() == lastFrom ? 1 : 2;
            int after = nextFrom == option.to() ? 3 : nextTo == option.from() ? 4 : 5;
            score -= weights[0] * Math.abs(option.from() - lastTo);
            score +=
                    weights[3 + before] * option.reordering()[before] + weights[3 + after] * option.reordering()[after];
            for (int f = 0; f < option.features().length; f++) {
                score += weights[9 + models.size() + f] * option.features()[f];
            }
        }
        return score;
    }
}
