package org.pairwright.engine.tagger;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Escapes;

/**
 * A word as the tagger sees it.
 *
 * @param readings as they came
 * @param parts what is tagged: one, or more when a reading is joined with {@code +}
 * @param hasSlash whether it has readings at all; without a slash native reads on past the word's end
 * @param certainForm what is printed, if it is the same in any context and needs no search; most words have one
 * @param certainLabel the label of that form
 */
record AnalysedWord(
        String surface,
        List<String> readings,
        List<WordPart> parts,
        boolean hasSlash,
        @Nullable String certainForm,
        int certainLabel) {
    /** The form may hold a bare {@code $} after its surface, if the word had to be read on. */
    static AnalysedWord parse(String form, TaggerModel model, TaggerOptions options) {
        int slash = Escapes.indexOf(form, '/', 0);
        int dollar = Escapes.indexOf(form, '$', 0);
        if (slash < 0 && dollar < 0) {
            return new AnalysedWord(form, List.of(), List.of(), false, null, LabelPatterns.NO_LABEL);
        }
        String surface = form.substring(0, dollar < 0 ? slash : dollar);
        List<String> readings = Escapes.split((dollar < 0 ? "" : surface) + form.substring(surface.length() + 1), '/');
        List<LabelledReadings> candidates = new ArrayList<>(List.of(new LabelledReadings(model)));
        for (int i = 0; i < readings.size(); i++) {
            boolean unknown = i == readings.size() - 1 && readings.get(i).startsWith("*");
            if (!unknown) {
                ReadingCutter.distribute(readings.get(i), candidates, model);
            }
        }
        List<WordPart> parts = new ArrayList<>();
        for (LabelledReadings part : candidates) {
            part.applyDiscards();
            parts.add(new WordPart(part, parts.isEmpty() ? surface : null, candidates.size() == 1, model, options));
        }
        return of(surface, readings, parts, model);
    }

    /** What the tagger takes a NUL or the end of input for. */
    static AnalysedWord streamEnd(TaggerModel model, TaggerOptions options) {
        LabelledReadings end = new LabelledReadings(model);
        end.impose(model.streamEnd(), "");
        return of("", List.of(""), List.of(new WordPart(end, "", true, model, options)), model);
    }

    private static AnalysedWord of(String surface, List<String> readings, List<WordPart> parts, TaggerModel model) {
        WordPart first = parts.get(0);
        int label = first.labels().length == 1 ? first.labels()[0] : LabelPatterns.NO_LABEL;
        boolean certain = first.isWholeWord()
                && label != LabelPatterns.NO_LABEL
                && label != model.streamEnd()
                && first.ambiguityClass() != AmbiguityClasses.UNSEEN
                && model.alwaysReaches(label, first.ambiguityClass());
        return new AnalysedWord(
                surface, List.copyOf(readings), List.copyOf(parts), true, certain ? first.form(label) : null, label);
    }
}
