package org.pairwright.learn.entries.coding;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.Overlay;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.pair.effect.CorpusIndex;
import org.pairwright.pair.effect.TranslatedCorpus;

/** Where in a corpus an entry can fire, and what it takes to try it there. */
final class EntryTrial {
    private final CodedEntry coding;
    private final Additions additions;
    private final String targetHead;

    EntryTrial(CodedEntry coding) {
        this.coding = coding;
        additions = coding.additions();
        targetHead = additions
                .generated()
                .map(target -> Escapes.escape(target.lemma().replaceFirst("#.*", "")) + "<")
                .orElse("");
    }

    /** @param isTrimmed whether the analyser keeps only what the bilingual dictionary translates */
    Trial on(TranslatedCorpus corpus, EntryFiles files, boolean isTrimmed) {
        NewWord word = coding.source();
        CorpusIndex index = corpus.index();
        // A lemma may come from a compound or a rule, and a new target word mends those that failed for want of it.
        BitSet sentences = index.withLemma(word.lemma());
        additions.generated().ifPresent(target -> sentences.or(index.withUngenerated(target.lemma())));
        Set<String> occurring = Stream.concat(word.forms().stream(), additions.analysable().stream())
                .map(WordForm::surface)
                .distinct()
                .filter(text -> index.findText(text, sentences))
                .collect(Collectors.toSet());
        List<WordForm> newForms = additions.analysable().stream()
                .filter(form -> occurring.contains(form.surface()))
                .toList();

        // Trimming also decides on compounds and joined words, the order of a homograph's readings depends on how its
        // section is compiled, and a rule for a capitalised spelling outweighs ours.
        Lexicon analyser = corpus.pipeline().requireLexicon(StageRole.ANALYSIS);
        String capitalised = word.lemma().substring(0, 1).toUpperCase(Locale.ROOT)
                + word.lemma().substring(1);
        boolean isExact = !(isTrimmed
                        && (!additions.analysable().isEmpty() || coding.today().isEmpty()))
                && newForms.stream()
                        .map(WordForm::surface)
                        .flatMap(text -> Stream.of(text, text.toUpperCase(Locale.ROOT)))
                        .allMatch(text -> analyser.analyses(text).isEmpty())
                && (additions.choice().isEmpty() || files.rulesFor(capitalised) == files.rulesFor(word.lemma()));
        return new Trial(
                () -> new Overlay(files, corpus.pipeline())
                        .trying(additions, newForms, isSource(word), this::targetForms),
                sentences,
                coding.today(),
                List.of(additions, newForms),
                isExact,
                "");
    }

    /** Whether a word that comes to look-up is this one. As there, a capital also fits its small letter. */
    static Predicate<String> isSource(NewWord source) {
        String start = Lemmas.lexical(
                source.lemma(), Lemmas.tagsOf(source.forms().get(0)).subList(0, 1));
        return word -> {
            int same = 0;
            while (same < Math.min(start.length(), word.length())
                    && (word.charAt(same) == start.charAt(same)
                            || Character.toLowerCase(word.charAt(same)) == start.charAt(same))) {
                same++;
            }
            return same == start.length();
        };
    }

    private List<WordForm> targetForms(String word) {
        return targetHead.isEmpty() || !word.regionMatches(true, 0, targetHead, 0, targetHead.length())
                ? List.of()
                : additions.generated().stream()
                        .flatMap(target -> target.forms().stream())
                        .filter(form -> form.lexical().equalsIgnoreCase(word))
                        .toList();
    }
}
