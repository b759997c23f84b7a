package org.pairwright.corpus.lm;

import static org.pairwright.corpus.lm.LanguageModel.BEGIN;
import static org.pairwright.corpus.lm.LanguageModel.END;
import static org.pairwright.corpus.lm.LanguageModel.UNKNOWN;
import static org.pairwright.corpus.lm.NgramTree.ROOT;

import java.util.List;
import org.pairwright.corpus.align.Words;
import org.pairwright.source.Progress;

/** Trains a model with interpolated modified Kneser-Ney smoothing (Chen and Goodman, 1998), with nothing pruned. */
public final class KneserNey {
    /** For n-grams seen never, once, twice and more, where the text is too small to estimate discounts from. */
    private static final double[] FALLBACK_DISCOUNTS = {0, 0.5, 1, 1.5};

    private final int order;
    private final Words words = Words.of(LanguageModel.MARKERS);
    private final NgramTree tree = new NgramTree();
    /** The n-grams that end at the last word read, by length. */
    private final int[] open;

    private KneserNey(int order) {
        if (order < 1 || order > LanguageModel.MAX_ORDER) {
            throw new IllegalArgumentException("No model has order " + order);
        }
        this.order = order;
        open = new int[order + 1];
        for (int marker : new int[] {UNKNOWN, BEGIN, END}) {
            tree.add(ROOT, marker);
        }
    }

    /** Reads the tokenised sentences once; there may be none. Interrupting the thread cancels the work. */
    public static LanguageModel train(Iterable<? extends List<String>> sentences, int order) {
        KneserNey training = new KneserNey(order);
        for (List<String> sentence : sentences) {
            Progress.stopIfCancelled();
            training.count(sentence);
        }
        training.estimate();
        return Packing.pack(training.tree, training.words, order);
    }

    private void count(List<String> sentence) {
        open[1] = tree.find(ROOT, BEGIN);
        int longest = 1;
        for (String word : sentence) {
            longest = Math.min(order, longest + 1);
            count(LanguageModel.asText(words.add(word)), longest);
        }
        count(END, Math.min(order, longest + 1));
    }

    /** The longest n-gram counts each time it occurs. The others count the different words seen before them. */
    private void count(int word, int longest) {
        int gram = ROOT;
        int newLonger = ROOT;
        for (int length = longest; length > 0; length--) {
            if (length == longest || newLonger != ROOT) {
                int known = tree.size;
                gram = tree.add(open[length - 1], word);
                tree.count[gram]++;
                if (newLonger != ROOT) {
                    tree.suffix[newLonger] = gram;
                }
                newLonger = tree.size > known ? gram : ROOT;
            } else {
                gram = tree.suffix[gram];
            }
            open[length] = gram;
        }
    }

    private void estimate() {
        double[][] discounts = discounts();
        int[] total = new int[tree.size];
        double[] spared = new double[tree.size];
        for (int gram = 1; gram < tree.size; gram++) {
            total[tree.context[gram]] += tree.count[gram];
            spared[tree.context[gram]] += discounts[tree.length[gram]][Math.min(3, tree.count[gram])];
        }
        // Plain probabilities at first. Below the words lies the uniform choice among all but the opening marker.
        float[] probability = tree.logProbability;
        probability[ROOT] = 1f / (words.size() - 1);
        for (int gram : tree.shortestFirst()) {
            int context = tree.context[gram];
            double kept = tree.count[gram] - discounts[tree.length[gram]][Math.min(3, tree.count[gram])];
            double lower = probability[tree.suffix[gram]];
            probability[gram] =
                    (float) (total[context] == 0 ? lower : (kept + spared[context] * lower) / total[context]);
        }
        for (int gram = 1; gram < tree.size; gram++) {
            tree.logProbability[gram] = (float) Math.log10(probability[gram]);
            tree.logBackoff[gram] = total[gram] == 0 ? 0 : (float) Math.log10(spared[gram] / total[gram]);
        }
        tree.logProbability[tree.find(ROOT, BEGIN)] = LanguageModel.NEVER;
    }

    private double[][] discounts() {
        double[][] seen = new double[order + 1][5];
        for (int gram = 1; gram < tree.size; gram++) {
            if (tree.count[gram] < 5) {
                seen[tree.length[gram]][tree.count[gram]]++;
            }
        }
        double[][] discounts = new double[order + 1][];
        for (int length = 1; length <= order; length++) {
            discounts[length] = discounts(seen[length]);
        }
        return discounts;
    }

    /** @param seen how many n-grams have each count */
    private static double[] discounts(double[] seen) {
        double[] discounts = new double[4];
        double y = seen[1] / (seen[1] + 2 * seen[2]);
        for (int count = 1; count <= 3; count++) {
            discounts[count] = count - (count + 1) * y * seen[count + 1] / seen[count];
            if (!(discounts[count] > 0 && discounts[count] < count)) {
                return FALLBACK_DISCOUNTS;
            }
        }
        return discounts;
    }
}
