package org.pairwright.engine.tagger;

import java.util.Arrays;
import java.util.List;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryOutput;

/** Writes a {@code .prob} file with a label for each of a few tags, in which a preposition likes a noun after it. */
final class SmallModel {
    private static final List<String> LABELS = List.of("pr", "n", "v", "adj", "adv", "SENT", "kEOF", "kUNDEF");
    private static final List<String> TAGS = List.of("<pr>", "<n>", "<v>", "<adj>", "<adv>", "<sent>", "<ANY_CHAR>");
    private static final int PREPOSITION = 0;
    private static final int NOUN = 1;
    /** The last is the open class. A noun that is also an adjective was never seen. */
    private static final int[][] CLASSES = {{0}, {1}, {2}, {3}, {4}, {5}, {6}, {1, 2}, {0, 4}, {1, 2, 3}, {1, 2, 3, 4}};

    private final BinaryOutput out = new BinaryOutput();

    private SmallModel() {}

    static byte[] bytes() {
        SmallModel model = new SmallModel();
        model.writeTagset();
        model.writeProbabilities();
        model.writePatterns();
        return model.out.toBytes();
    }

    private void writeTagset() {
        numbers(4, 1, 1, 1, 1, 0, 0, LABELS.size());
        for (String label : LABELS) {
            out.writeString("TAG_" + label);
            numbers(LABELS.indexOf(label));
        }
        numbers(0, 0, 0, CLASSES.length);
        for (int[] labels : CLASSES) {
            numbers(labels.length);
            numbers(labels);
        }
    }

    private void writeProbabilities() {
        numbers(LABELS.size(), CLASSES.length);
        for (int from = 0; from < LABELS.size(); from++) {
            for (int to = 0; to < LABELS.size(); to++) {
                out.writeLong(Double.doubleToLongBits(from == PREPOSITION && to == NOUN ? 0.5 : 0.125));
            }
        }
        numbers(0);
    }

    /** State 1 takes any letters, and each tag leads from it to a final state of its own. */
    private void writePatterns() {
        int tags = TAGS.size();
        new Alphabet(TAGS, new int[0], new int[0]).write(out);
        numbers(1);
        out.writeString("");
        numbers(0, 0, tags + 1, 1, 0, 1, tags, 0, 0);
        for (int label = tags - 2; label >= 0; label--) {
            numbers(tags + 1, label + 1);
        }
        numbers(new int[tags - 1]);
        numbers(tags - 1);
        for (int label = 0; label < tags - 1; label++) {
            numbers(label + 2, label);
        }
    }

    private void numbers(int... numbers) {
        Arrays.stream(numbers).forEach(out::writeNumber);
    }
}
