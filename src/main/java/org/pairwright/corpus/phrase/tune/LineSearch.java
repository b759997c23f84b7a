package org.pairwright.corpus.phrase.tune;

import java.util.ArrayList;
import java.util.List;

/**
 * Moves weights along a line to where BLEU is highest (Och, 2003). Each candidate's score is linear along it, so the
 * best candidate of a sentence changes at a few points, and BLEU changes nowhere else.
 */
final class LineSearch {
    /** Scores are floats, so what lies on a narrower ledge than this is rounding. */
    private static final double NARROWEST = 1e-5;

    private final List<Candidates> sentences;
    private final int[] times;
    private final double[] weights;
    private final float[][] scores;
    private final float[][] slopes;

    /** @param times how often each sentence counts */
    LineSearch(List<Candidates> sentences, int[] times, double[] start) {
        this.sentences = sentences;
        this.times = times;
        weights = start.clone();
        scores = new float[sentences.size()][];
        slopes = new float[sentences.size()][];
        for (int s = 0; s < scores.length; s++) {
            scores[s] = new float[times[s] == 0 ? 0 : sentences.get(s).size()];
            slopes[s] = new float[scores[s].length];
            if (times[s] > 0) {
                sentences.get(s).score(weights, scores[s]);
            }
        }
    }

    double[] weights() {
        return weights.clone();
    }

    /** Moves by up to so many times the direction, either way, and gives the BLEU there. */
    double climb(double[] direction, double reach) {
        int[] counts = new int[References.COUNTS];
        List<Change> changes = new ArrayList<>();
        for (int s = 0; s < scores.length; s++) {
            if (times[s] > 0) {
                sentences.get(s).score(direction, slopes[s]);
                follow(s, reach, counts, changes);
            }
        }
        changes.sort((one, other) -> Double.compare(one.at, other.at));
        double best = -1;
        double step = 0;
        double left = -reach;
        for (int k = 0; k <= changes.size(); k++) {
            double right = k < changes.size() ? changes.get(k).at : reach;
            double bleu = right - left < NARROWEST ? -1 : References.bleu(counts);
            // Of equally good places the nearest wins, and where we stand is nearest.
            double middle = left < -NARROWEST && right > NARROWEST ? 0 : (left + right) / 2;
            if (bleu > best || (bleu == best && Math.abs(middle) < Math.abs(step))) {
                best = bleu;
                step = middle;
            }
            if (k < changes.size()) {
                Change change = changes.get(k);
                add(counts, change.sentence, change.loser, -1);
                add(counts, change.sentence, change.winner, 1);
            }
            left = right;
        }
        move(direction, step);
        return best;
    }

    /** Counts the sentence's best candidate at the near end, and notes each point where another overtakes. */
    private void follow(int sentence, double reach, int[] counts, List<Change> changes) {
        float[] score = scores[sentence];
        float[] slope = slopes[sentence];
        int leader = 0;
        double top = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < score.length; c++) {
            double height = score[c] - reach * slope[c];
            if (height > top) {
                top = height;
                leader = c;
            }
        }
        add(counts, sentence, leader, 1);
        double at = -reach;
        while (true) {
            int next = -1;
            double crossing = reach;
            top = score[leader] + crossing * slope[leader];
            for (int c = 0; c < score.length; c++) {
                if (score[c] + crossing * slope[c] > top && slope[c] > slope[leader]) {
                    next = c;
                    crossing = ((double) score[leader] - score[c]) / ((double) slope[c] - slope[leader]);
                    top = score[leader] + crossing * slope[leader];
                }
            }
            if (next < 0) {
                return;
            }
            at = Math.max(at, crossing);
            changes.add(new Change(at, sentence, leader, next));
            leader = next;
        }
    }

    private void add(int[] counts, int sentence, int candidate, int sign) {
        int[] own = sentences.get(sentence).counts(candidate);
        for (int k = 0; k < counts.length; k++) {
            counts[k] += sign * times[sentence] * own[k];
        }
    }

    private void move(double[] direction, double step) {
        for (int f = 0; f < weights.length; f++) {
            weights[f] += step * direction[f];
        }
        float by = (float) step;
        for (int s = 0; s < scores.length && step != 0; s++) {
            float[] score = scores[s];
            float[] slope = slopes[s];
            for (int c = 0; c < score.length; c++) {
                score[c] += by * slope[c];
            }
        }
    }

    private record Change(double at, int sentence, int loser, int winner) {}
}
