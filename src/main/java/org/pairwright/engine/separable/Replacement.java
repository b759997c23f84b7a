package org.pairwright.engine.separable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Origin;

/** The words that an entry wrote, and how they share out the blanks of the words that it matched. */
final class Replacement {
    /** What comes before a word: the next blank of the input, the same but at least a space, or nothing. */
    private enum Joint {
        BLANK,
        SPACE,
        NONE
    }

    /** The trailing blank is what was left of the input's, without its single spaces. */
    record Result(List<QueuedWord> words, String trailingBlank) {}

    final String text;
    final List<String> forms = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();

    Replacement(String text) {
        this.text = text;
        Joint joint = Joint.BLANK;
        for (int start = 0; start < text.length(); ) {
            int boundary = text.indexOf("<$", start);
            int end = boundary < 0 ? text.length() : boundary;
            joints.add(joint);
            forms.add(text.substring(start, end));
            joint = text.startsWith("<$-", end) ? Joint.NONE : text.startsWith("<$_", end) ? Joint.SPACE : Joint.BLANK;
            start = end + (joint == Joint.BLANK ? 3 : 4);
        }
    }

    /**
     * @param queue begins with the matched words, and goes on with those that were looked at after them
     * @param origins one for each word that is written
     */
    Result apply(List<QueuedWord> queue, int length, List<Origin> origins, SeparableOptions options) {
        List<QueuedWord> matched = queue.subList(0, length);
        int[] copied = options.keepsFormatting() ? copiedFrom(matched, options.hasReadings()) : null;
        List<QueuedWord> changed = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            if (copied == null || !IntArrayList.wrap(copied).contains(i)) {
                changed.add(matched.get(i));
            }
        }
        StringJoiner merged = new StringJoiner("; ");
        for (QueuedWord word : changed) {
            if (!word.bound().isEmpty()) {
                merged.add(word.bound());
            }
        }
        Iterator<QueuedWord> blanks = matched.iterator();
        Iterator<QueuedWord> sources = changed.iterator();
        List<QueuedWord> words = new ArrayList<>(forms.size());
        for (int i = 0; i < forms.size(); i++) {
            QueuedWord original = copied == null || copied[i] < 0 ? null : matched.get(copied[i]);
            String form = forms.get(i);
            if (options.hasReadings() && form.indexOf('/') < 0) {
                // Native takes a copied word from the place that it is written to, not from where it stood.
                form = original != null
                        ? (i < queue.size() ? queue.get(i) : original).form()
                        : (sources.hasNext() ? readings(sources.next()).get(0) : "") + "/" + form;
            }
            words.add(new QueuedWord(
                    blank(joints.get(i), blanks),
                    original == null ? merged.toString() : original.bound(),
                    form,
                    origins.get(i),
                    matched.get(0).index()));
        }
        StringBuilder trailing = new StringBuilder();
        blanks.forEachRemaining(word -> trailing.append(word.blank().equals(" ") ? "" : word.blank()));
        return new Result(words, trailing.toString());
    }

    private static String blank(Joint joint, Iterator<QueuedWord> blanks) {
        if (joint == Joint.NONE) {
            return "";
        }
        String blank = blanks.hasNext() ? blanks.next().blank() : Blanks.SPACE;
        return blank.isEmpty() && joint == Joint.SPACE ? Blanks.SPACE : blank;
    }

    /** For each word that is written, the last matched word that is the same, or -1. */
    private int[] copiedFrom(List<QueuedWord> matched, boolean hasReadings) {
        int[] copied = new int[forms.size()];
        Arrays.fill(copied, -1);
        for (int from = 0; from < matched.size(); from++) {
            String whole = matched.get(from).form();
            List<String> readings = hasReadings ? readings(matched.get(from)) : List.of(whole);
            for (int i = 0; i < copied.length; i++) {
                if (forms.get(i).equals(whole) || forms.get(i).equals(readings.get(readings.size() - 1))) {
                    copied[i] = from;
                }
            }
        }
        return copied;
    }

    /** Those that are not empty, or else the whole word. A slash counts inside a tag too. */
    private static List<String> readings(QueuedWord word) {
        List<String> readings = new ArrayList<>(Escapes.split(word.form(), '/'));
        readings.removeIf(String::isEmpty);
        return readings.isEmpty() ? List.of(word.form()) : readings;
    }
}
