package org.pairwright.learn.entries.extract;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.DictionaryForm;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/** Reads the spans of one target sentence as the source's category asks, since the target has no tagger. */
final class TargetPhrases {
    private static final String VERBS = "v";

    private final SentenceReader.Corpus corpus;
    private final PhraseGrammar grammar;
    private final int[] target;

    TargetPhrases(SentenceReader.Corpus corpus, int[] target) {
        this.corpus = corpus;
        this.target = target;
        grammar = corpus.target().language().grammar();
    }

    /** It is of its present translation's category, or else a function word or a verb as that is. */
    Optional<String> functionWord(String to, Reading word) {
        List<String> categories = corpus
                .pair()
                .translationsOf(word.lemma(), word.tags().get(0))
                .stream()
                .map(LoadedPair.Translation::category)
                .toList();
        boolean isClosed = categories.stream().anyMatch(grammar::isClosed);
        boolean isAuxiliary = categories.stream().anyMatch(category -> category.startsWith(VERBS)) && !isClosed;
        List<Reading> readings = corpus.target().language().readings(to);
        return Stream.concat(
                        readings.stream().filter(each -> categories.contains(each.category())),
                        readings.stream()
                                .filter(each -> isAuxiliary
                                        ? grammar.takesQueue(each.category())
                                        : isClosed
                                                && grammar.isClosed(each.category())
                                                && each.lemma().equalsIgnoreCase(to)))
                .map(Reading::lemma)
                .findFirst();
    }

    /** A form that several verbs have counts for each, and their other forms decide. */
    Stream<DictionaryForm> forms(String to, String category) {
        List<DictionaryForm> verbs = corpus.target().language().readings(to).stream()
                .filter(reading ->
                        grammar.takesQueue(category) && reading.category().equals(category))
                .map(reading -> new DictionaryForm(reading.lemma(), false))
                .distinct()
                .toList();
        return verbs.isEmpty() ? form(to, category).stream() : verbs.stream();
    }

    Optional<DictionaryForm> form(String to, String category) {
        CorpusSide side = corpus.target();
        Optional<String> known = side.language().lemmaOf(to, category).map(any -> side.lemmaOf(to, category));
        if (known.isPresent() && (!Lemmas.hasCapital(to) || known.get().equals(to))) {
            boolean isInflected = side.language().readings(to).stream()
                    .filter(reading -> reading.category().equals(category))
                    .noneMatch(reading -> grammar.isDictionaryForm(reading.tags()));
            return Optional.of(new DictionaryForm(known.get(), isInflected));
        }
        return grammar.isFixed(category)
                ? Optional.of(new DictionaryForm(to, false))
                : side.dictionaryForm(to, category);
    }

    /** As one word or known multiword, or else word by word. */
    boolean isPhrase(PhraseSpan span, String to, String category) {
        CorpusSide side = corpus.target();
        boolean isHeadLast = side.language().isHeadLast();
        List<List<String>> tags = span.targetLength() == 1
                ? side.word(target[span.targetStart()]).tags()
                : side.language().readings(to).stream().map(Reading::tags).toList();
        return (!tags.isEmpty()
                        && grammar.parse(new long[] {grammar.classes(tags)}, category, isHeadLast)
                                .isPresent())
                || grammar.parse(side.classes(target, span.targetStart(), span.targetEnd()), category, isHeadLast)
                        .isPresent();
    }
}
