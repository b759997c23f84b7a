package org.pairwright.corpus.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/** The target words that one source word may stand for, and how often it seems to. */
final class Row {
    private static final int SHARES = 16;

    final int[] targets;
    final float[] counts;

    Row(int[] targets, float[] counts) {
        this.targets = targets;
        this.counts = counts;
    }

    /** A first guess for each source word: the words that it meets, counted more the nearer they stand. */
    static Row[] ofMeetings(List<Piece> pieces, int sourceWords, int targetWords) {
        int[] starts = new int[sourceWords + 1];
        for (Piece piece : pieces) {
            for (int word : piece.source) {
                starts[word + 1]++;
            }
        }
        for (int word = 0; word < sourceWords; word++) {
            starts[word + 1] += starts[word];
        }
        long[] places = new long[starts[sourceWords]];
        int[] next = starts.clone();
        for (int n = 0; n < pieces.size(); n++) {
            int[] source = pieces.get(n).source;
            for (int i = 0; i < source.length; i++) {
                places[next[source[i]]++] = (long) n * Piece.MAX_WORDS + i;
            }
        }
        // Going word by word lets one small array stand in for a table of all pairs.
        Row[] rows = new Row[sourceWords];
        Thread caller = Thread.currentThread();
        Parallel.forEach(SHARES, share -> {
            float[] sums = new float[targetWords];
            IntArrayList met = new IntArrayList();
            for (int word = share; word < sourceWords; word += SHARES) {
                Progress.stopIfCancelled(caller);
                for (int k = starts[word]; k < starts[word + 1]; k++) {
                    meet(
                            pieces.get((int) (places[k] / Piece.MAX_WORDS)),
                            (int) (places[k] % Piece.MAX_WORDS),
                            sums,
                            met);
                }
                rows[word] = takenFrom(sums, met);
            }
        });
        return rows;
    }

    private static void meet(Piece piece, int place, float[] sums, IntArrayList met) {
        float height = (place + 0.5f) / piece.source.length;
        float step = 1f / piece.target.length;
        for (int j = 0; j < piece.target.length; j++) {
            int word = piece.target[j];
            if (sums[word] == 0) {
                met.add(word);
            }
            sums[word] += 2 * step * Piece.nearness(height, (j + 0.5f) * step);
        }
    }

    private static Row takenFrom(float[] sums, IntArrayList met) {
        Row row = new Row(met.toIntArray(), new float[met.size()]);
        for (int k = 0; k < row.targets.length; k++) {
            row.counts[k] = sums[row.targets[k]];
            sums[row.targets[k]] = 0;
        }
        met.clear();
        return row;
    }
}
