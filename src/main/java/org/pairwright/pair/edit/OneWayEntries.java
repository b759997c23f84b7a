package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.XmlElement;

/** A dictionary's entries that serve one direction only, and can be opened up in place of writing them again. */
record OneWayEntries(DixFile file) {
    /** Room for a verb with all its enclitics. */
    private static final int MOST_FORMS = 50_000;

    /** A word that only the other direction has, and the entries that give its forms. */
    record Word(NewWord word, List<XmlElement> entries) {}

    /** An entry that would give a reading a second spelling is left out. */
    Optional<Word> word(String lemma, String category) {
        List<WordForm> forms = new ArrayList<>();
        List<XmlElement> entries = new ArrayList<>();
        for (XmlElement entry : of(lemma, category, false)) {
            List<WordForm> more = file.paradigms().formsOf(entry, MOST_FORMS);
            boolean areItsOwn = more.stream()
                    .map(form -> Reading.parse(form.lexical()))
                    .allMatch(reading -> reading.category().equals(category)
                            && reading.lemma().replace("#", "").equals(lemma.replace("#", "")));
            if (!more.isEmpty()
                    && more.size() < MOST_FORMS
                    && areItsOwn
                    && new NewWord(
                                    lemma,
                                    "",
                                    Stream.concat(forms.stream(), more.stream()).toList())
                            .hasOneSpellingEach()) {
                forms.addAll(more);
                entries.add(entry);
            }
        }
        return forms.stream()
                .findFirst()
                .map(first ->
                        new Word(new NewWord(Reading.parse(first.lexical()).lemma(), "", forms), entries));
    }

    /** A source word's bilingual entries that are kept to this direction, or to the other, by what they say. */
    Map<Additions.Translation, XmlElement> translations(String lemma, String category, boolean ofThisDirection) {
        Map<Additions.Translation, XmlElement> found = new LinkedHashMap<>();
        of(lemma, category, ofThisDirection).stream()
                .filter(entry -> entry.children().stream().allMatch(part -> part.is("p") || part.is("i")))
                .forEach(entry -> found.putIfAbsent(
                        new Additions.Translation(
                                DixMarkup.side(entry, file.sourceSide()), DixMarkup.side(entry, file.targetSide())),
                        entry));
        return found;
    }

    /** What an accepted candidate wrote or switched off is left to it, since taking it back must find that as it was. */
    private List<XmlElement> of(String lemma, String category, boolean ofThisDirection) {
        return file.entriesOf(lemma, category).stream()
                .filter(entry -> entry.attribute("r") != null
                        && file.compiles(entry) == ofThisDirection
                        && file.compiles(entry.withAttribute("r", null))
                        && DixEntries.VARIANT_ATTRIBUTES.stream().noneMatch(entry.attributes()::containsKey)
                        && !entry.attribute("c", "").startsWith(Additions.MARK)
                        && !DixText.isRestricted(file.text(), file.xml().offsetOf(entry.at())))
                .toList();
    }
}
