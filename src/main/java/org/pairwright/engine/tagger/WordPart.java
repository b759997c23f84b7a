package org.pairwright.engine.tagger;

import java.util.Arrays;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** One step of the tagger: a word, or a piece of a joined one. It is immutable, with each choice printed in advance. */
final class WordPart {
    private final int[] labels;
    private final int ambiguityClass;
    private final int nearestClass;
    private final NavigableMap<Integer, String> readings;
    private final @Nullable String surface;
    private final boolean continued;
    private final boolean wholeWord;
    private final TaggerOptions options;
    private final String[] forms;

    /** The surface is null for all parts but the first. */
    WordPart(
            LabelledReadings candidates,
            @Nullable String surface,
            boolean alone,
            TaggerModel model,
            TaggerOptions options) {
        this.surface = surface;
        this.options = options;
        labels = candidates.labels();
        readings = candidates.readings();
        continued = candidates.isContinued();
        wholeWord = alone && !continued;
        ambiguityClass = isUnknown() ? AmbiguityClasses.UNSEEN : model.classes().find(labels);
        boolean unseen = ambiguityClass == AmbiguityClasses.UNSEEN && !isUnknown();
        nearestClass = unseen ? model.classes().smallestAround(labels) : ambiguityClass;
        forms = new String[Math.max(1, labels.length)];
        Arrays.setAll(forms, i -> write(isUnknown() ? LabelPatterns.NO_LABEL : labels[i]));
    }

    boolean isUnknown() {
        return labels.length == 0;
    }

    int[] labels() {
        return labels;
    }

    /** Its class, or {@link AmbiguityClasses#UNSEEN} if it is unknown or training never met its labels together. */
    int ambiguityClass() {
        return ambiguityClass;
    }

    /** The smallest trained class that has all its labels, or {@link AmbiguityClasses#UNSEEN}. */
    int nearestClass() {
        return nearestClass;
    }

    boolean isWholeWord() {
        return wholeWord;
    }

    String reading(int label) {
        return readings.getOrDefault(label, "");
    }

    /** What is printed when the label is chosen, without the marks that open and close it. */
    String form(int label) {
        int index = isUnknown() ? 0 : Arrays.binarySearch(labels, label);
        return index < 0 ? write(label) : forms[index];
    }

    /** What is printed when the label is chosen, marks included. */
    String text(int label) {
        String text = (surface == null ? "" : "^") + form(label);
        return text.isEmpty() ? text : text + (continued ? "+" : "$");
    }

    private String write(int label) {
        String mark = surface != null && options.markAmbiguous() && labels.length > 1 ? "=" : "";
        String shown = surface == null ? "" : surface;
        if (options.allReadings()) {
            return mark + shown + "/" + (readings.isEmpty() ? "*" + shown : chosenFirst(label));
        }
        boolean guessed = readings.isEmpty() || readings.firstEntry().getValue().startsWith("*");
        String reading = guessed ? "*" + shown : reading(label);
        if (surface != null && options.showSurface()) {
            return mark + shown + "/" + reading;
        }
        return mark.isEmpty() ? reading : mark + reading;
    }

    private String chosenFirst(int chosen) {
        StringBuilder all = new StringBuilder(reading(chosen));
        for (int label : labels) {
            if (label != chosen) {
                all.append('/').append(reading(label));
            }
        }
        return all.toString();
    }
}
