package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.XmlElement;

/** The entry of a known word that is a stem and paradigms, and so can be copied for a word that inflects alike. */
record ModelEntry(String lemma, String stem, List<XmlElement> paradigms) {
    static Optional<ModelEntry> of(String lemma, XmlElement entry) {
        List<XmlElement> parts = entry.children();
        List<XmlElement> paradigms = entry.children("par");
        if (paradigms.isEmpty() || parts.size() != paradigms.size() + 1) {
            return Optional.empty();
        }
        String stem = DixMarkup.side(parts.get(0), DixEntries.LEFT);
        boolean isPlain = !stem.isEmpty()
                && lemma.startsWith(stem)
                && stem.equals(DixMarkup.side(parts.get(0), DixEntries.RIGHT));
        return isPlain ? Optional.of(new ModelEntry(lemma, stem, paradigms)) : Optional.empty();
    }

    /** What goes inside the word's entry; empty if it does not end as the model does. */
    Optional<String> markupFor(String word) {
        String ending = lemma.substring(stem.length());
        return word.endsWith(ending) && !word.equals(ending)
                ? Optional.of(DixMarkup.identity(Escapes.escape(word.substring(0, word.length() - ending.length())))
                        + paradigms.stream().map(DixMarkup::of).collect(Collectors.joining()))
                : Optional.empty();
    }
}
