package org.pairwright.learn.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.edit.SourceEntries;
import org.pairwright.pair.edit.TranslationRules;
import org.pairwright.source.XmlElement;

/** Tells a source word's translations from what look-up gives for its forms, its entries, and the rules that switch off. */
record TranslationFinder(ModeLexicon lexicon) {
    List<WordTranslation> of(LexiconWord word) {
        Map<LexiconWord, List<Reading>> live = new LinkedHashMap<>();
        Map<LexiconWord, List<Reading>> all = new LinkedHashMap<>();
        List<TranslationRules.RuleAction> removals = lexicon.rules.of(word.lemma(), word.category()).stream()
                .filter(TranslationRules.RuleAction::switchesOff)
                .toList();
        for (String form : lexicon.lookedUp(word)) {
            List<Reading> offered = lexicon.bilingual.translations(form).stream()
                    .map(Reading::parse)
                    .map(this::inItsOwnCase)
                    .toList();
            List<Reading> left = offered.stream()
                    .filter(each -> removals.stream().noneMatch(rule -> rule.names(each)))
                    .toList();
            offered.forEach(each -> add(all, each));
            // No rule takes a word's last translation.
            (left.isEmpty() ? offered : left).forEach(each -> add(live, each));
        }
        Map<LexiconWord, List<XmlElement>> entries = new HashMap<>();
        for (SourceEntries.BilingualEntry entry : lexicon.sources.get().bilingualEntries()) {
            if (LexiconWord.source(entry.source()).equals(word)) {
                entries.computeIfAbsent(LexiconWord.target(entry.target()), key -> new ArrayList<>())
                        .add(entry.element());
                all.putIfAbsent(LexiconWord.target(entry.target()), List.of(entry.target()));
            }
        }
        boolean isRead = !lexicon.isSwitchedOff(word);
        Optional<LexiconWord> chosen = live.size() < 2
                ? Optional.empty()
                : lexicon.chosenFor(word).map(this::inItsOwnCase).map(LexiconWord::target);
        return all.keySet().stream()
                .map(translation -> {
                    List<XmlElement> own = entries.getOrDefault(translation, List.of());
                    List<Reading> readings = live.getOrDefault(translation, all.getOrDefault(translation, List.of()));
                    boolean isOff =
                            removals.stream().anyMatch(rule -> rule.target().equalsIgnoreCase(translation.lemma()))
                                    || (!own.isEmpty()
                                            && own.stream()
                                                    .allMatch(entry -> lexicon.sources
                                                            .get()
                                                            .isKeptToOtherWay(StageRole.BILINGUAL, entry)));
                    WordTranslation.Use use = isRead && live.containsKey(translation)
                            ? chosen.equals(Optional.of(translation))
                                    ? WordTranslation.Use.DEFAULT
                                    : WordTranslation.Use.OFFERED
                            : isOff && !live.containsKey(translation)
                                    ? WordTranslation.Use.SWITCHED_OFF
                                    : WordTranslation.Use.UNUSED;
                    return new WordTranslation(
                            word,
                            translation,
                            sharedTags(readings),
                            use,
                            own,
                            !lexicon.inheritedEntries(word, translation, own).isEmpty());
                })
                .toList();
    }

    /** Look-up gives a translation the capitals of its source. */
    private Reading inItsOwnCase(Reading translation) {
        Function<String, Boolean> isListed = lemma -> !lexicon.bilingualBackwards
                .get()
                .entriesOf(Lemmas.lexical(lemma, List.of(translation.category())), 1)
                .isEmpty();
        String lower = Lemmas.lower(translation.lemma());
        return lower.equals(translation.lemma()) || isListed.apply(translation.lemma())
                ? translation
                : Stream.of(lower, Lemmas.capitalised(lower))
                        .filter(isListed::apply)
                        .findFirst()
                        .map(lemma -> Lemmas.reading(lemma, translation.tags()))
                        .orElse(translation);
    }

    private static void add(Map<LexiconWord, List<Reading>> readings, Reading reading) {
        readings.computeIfAbsent(LexiconWord.target(reading), key -> new ArrayList<>())
                .add(reading);
    }

    private static String sharedTags(List<Reading> readings) {
        List<String> first = readings.get(0).tags();
        return IntStream.range(0, first.size())
                .takeWhile(i -> readings.stream()
                        .allMatch(each ->
                                each.tags().size() > i && each.tags().get(i).equals(first.get(i))))
                .mapToObj(first::get)
                .collect(Collectors.joining("."));
    }
}
