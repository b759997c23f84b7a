package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.ADJECTIVE;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.pair.edit.WordForm;

/** Learns from the dictionaries what the phrase grammar leaves open about a language. */
final class GrammarInference {
    private static final int SAMPLE = 200;
    /** Words that begin with these bring out elision and the like. */
    private static final List<String> PROBES = List.of("arbre", "ibis", "homme");

    private final Morphology language;
    private final PhraseGrammar grammar;
    private final Function<String, Collection<String>> lemmas;

    /** @param lemmas by category, multiwords included */
    GrammarInference(Morphology language, PhraseGrammar grammar, Function<String, Collection<String>> lemmas) {
        this.language = language;
        this.grammar = grammar;
        this.lemmas = lemmas;
    }

    /** Goes by which word inflects in the noun multiwords, or failing those by whether adjectives do. */
    boolean isHeadLast() {
        int lead = sample(lemmas.apply(NOUN).stream().filter(lemma -> lemma.contains(" ")))
                .map(lemma -> language.forms(lemma, NOUN))
                .mapToInt(forms ->
                        varies(forms, word -> word.replaceFirst(" .*", "")) ? -1 : varies(forms, word -> word) ? 1 : 0)
                .sum();
        return lead != 0
                ? lead > 0
                : sample(lemmas.apply(ADJECTIVE).stream())
                        .flatMap(lemma -> Lemmas.tagsOf(language.forms(lemma, ADJECTIVE)).stream())
                        .allMatch(tags -> grammar.features().stream()
                                .allMatch(feature -> feature.valueIn(tags).isEmpty()));
    }

    /** The words that only post-generation makes, such as Spanish "del" and French "l'", by their spelling. */
    Map<String, List<Reading>> contractions(UnaryOperator<String> postGeneration, Collection<String> categories) {
        List<WordForm> words = categories.stream()
                .filter(grammar::isClosed)
                .flatMap(category -> lemmas.apply(category).stream()
                        .filter(lemma -> !lemma.contains(" "))
                        .limit(SAMPLE)
                        .flatMap(lemma -> language.forms(lemma, category).stream()))
                .filter(Lemmas::standsAlone)
                .toList();
        List<WordForm> followers = Stream.concat(
                        PROBES.stream().map(probe -> new WordForm(probe, "")),
                        words.stream().filter(form -> Lemmas.hasTag(form, "def")))
                .toList();
        Map<String, List<Reading>> found = new HashMap<>();
        for (WordForm word : words.stream().filter(Lemmas::isMarked).toList()) {
            for (WordForm next : followers) {
                String result = postGeneration.apply(word.surface() + " " + next.surface() + " tren ");
                String first = result.replace('’', '\'').replaceFirst("(?<=').*| .*", "");
                boolean isJoined = !result.contains(Lemmas.spelling(next) + " tren");
                Reading own = Reading.parse(word.lexical());
                if (!first.equals(Lemmas.spelling(word))
                        && !(isJoined && next.lexical().isEmpty())) {
                    String joined = own.category() + "+" + Lemmas.categoryOf(next);
                    List<Reading> readings = found.computeIfAbsent(first, key -> new ArrayList<>());
                    readings.add(isJoined ? Lemmas.reading(own.lemma(), List.of(joined)) : own);
                }
            }
        }
        return found;
    }

    private static boolean varies(List<WordForm> forms, UnaryOperator<String> part) {
        return forms.stream().map(Lemmas::spelling).map(part).distinct().count() > 1;
    }

    private static Stream<String> sample(Stream<String> lemmas) {
        List<String> all = lemmas.toList();
        int step = Math.max(1, all.size() / SAMPLE);
        return Stream.iterate(0, i -> i < all.size(), i -> i + step).map(all::get);
    }
}
