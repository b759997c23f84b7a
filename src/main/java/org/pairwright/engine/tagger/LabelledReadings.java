package org.pairwright.engine.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The readings that compete for one part of a word, one for each label. */
final class LabelledReadings {
    private final TaggerModel model;
    private final NavigableMap<Integer, String> readings = new TreeMap<>();
    /** The labels of the readings, until a discard makes the two differ. */
    private NavigableSet<Integer> labels = new TreeSet<>();

    private boolean continued;

    LabelledReadings(TaggerModel model) {
        this.model = model;
    }

    /** The first reading of a label stands for it, unless the tagset prefers a later one. */
    void offer(int label, String reading) {
        if (!labels.contains(label) || model.prefers(reading)) {
            impose(label, reading);
        }
    }

    void impose(int label, String reading) {
        labels.add(label);
        readings.put(label, reading);
    }

    /** Whether another part follows, after a {@code +}. */
    boolean isContinued() {
        return continued;
    }

    void setContinued(boolean continued) {
        this.continued = continued;
    }

    int[] labels() {
        return new IntArrayList(labels).toIntArray();
    }

    NavigableMap<Integer, String> readings() {
        return readings;
    }

    void applyDiscards() {
        for (TaggerModel.Discard discard : model.discards()) {
            if (labels.size() > 1 && readings.size() > 1) {
                NavigableSet<Integer> kept = drop(discard.pattern());
                // Native compares the count of labels with the length of the pattern, by a slip.
                if (kept.size() != discard.tags().length()) {
                    labels = kept;
                }
            }
        }
    }

    /** After each removal native goes on from the second reading, so a reading that has become first loses its label. */
    private NavigableSet<Integer> drop(Pattern unwanted) {
        NavigableSet<Integer> kept = new TreeSet<>();
        Integer label = readings.firstKey();
        while (label != null) {
            if (unwanted.matcher(readings.getOrDefault(label, "")).find()) {
                readings.remove(label);
                label = readings.firstKey();
            } else {
                kept.add(label);
            }
            if (readings.size() == 1) {
                kept.add(label);
                break;
            }
            label = readings.higherKey(label);
        }
        return kept;
    }
}
