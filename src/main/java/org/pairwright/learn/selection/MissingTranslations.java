package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.selection.TargetLanguage.Analysis;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/**
 * Finds the translations of nouns, verbs and adjectives that the corpus uses often and the dictionary lacks, and learns
 * where each would be chosen if it were there.
 */
final class MissingTranslations {
    private static final int LEAST_TIMES = 5;
    private static final double LEAST_SHARE = 0.1;
    private static final int CONTEXTS_NAMED = 3;

    private final CutMode mode;
    private final AlignedCorpus corpus;

    MissingTranslations(CutMode mode, AlignedCorpus corpus) {
        this.mode = mode;
        this.corpus = corpus;
    }

    List<Finding> find(Entries entries, String origin, Progress progress) {
        List<Example> seen = new ArrayList<>();
        progress.inBatches(
                "Looking for missing translations",
                IntStream.range(0, corpus.size()).boxed().toList(),
                this::translated,
                batch -> batch.forEach(seen::addAll));
        List<Finding> found = new ArrayList<>();
        progress.inBatches(
                "Weighing their contexts",
                List.copyOf(Example.byHeadword(seen).entrySet()),
                word -> missing(word.getValue()).stream()
                        .flatMap(lemma -> finding(word.getKey(), lemma, word.getValue(), entries, origin).stream())
                        .toList(),
                batch -> batch.forEach(found::addAll));
        return found;
    }

    /** The words that are linked to a dictionary translation, or to a single word of their own category. */
    private List<Example> translated(int sentence) {
        List<Word> words = corpus.source(sentence);
        List<String> target = corpus.target(sentence);
        List<Example> examples = new ArrayList<>();
        for (int place = 0; place < words.size(); place++) {
            Word word = words.get(place);
            if (word.headword().isOpenClass() && word.isTranslated()) {
                int[] linked = corpus.linked(sentence, place);
                List<String> lemmas = corpus.translations(word, target, linked);
                if (lemmas.isEmpty() && linked.length == 1) {
                    lemmas = lemmas(target.get(linked[0]), word.headword().category());
                }
                if (lemmas.size() == 1) {
                    examples.add(new Example(words, place, lemmas.get(0), 1));
                }
            }
        }
        return examples;
    }

    private List<String> lemmas(String token, String category) {
        return corpus.language().analyses(token).stream()
                .filter(analysis -> analysis.category().equals(category))
                .map(Analysis::plain)
                .distinct()
                .toList();
    }

    private static List<String> missing(List<Example> examples) {
        List<Example> lacking =
                examples.stream().filter(each -> !isOffered(each)).toList();
        return Example.counts(lacking).entrySet().stream()
                .filter(count -> count.getValue() >= Math.max(LEAST_TIMES, LEAST_SHARE * examples.size()))
                .map(Map.Entry::getKey)
                .filter(lemma -> Word.isNameable(lemma + "<n>"))
                .toList();
    }

    /** An entry brings its own rule where it becomes the default. One that no context would choose is not offered. */
    private Optional<Finding> finding(Headword word, String lemma, List<Example> seen, Entries entries, String origin) {
        List<Example> examples = seen.stream()
                .filter(each -> isOffered(each) || each.translation().equals(lemma))
                .map(each -> withChoice(each, lemma))
                .toList();
        List<LearntRule> rules = MaxEnt.fit(word, examples);
        boolean isDefault = rules.get(0).translation().equals(lemma);
        List<LearntRule> choosing = RuleCandidates.decisive(rules).stream()
                .filter(rule -> rule.translation().equals(lemma))
                .toList();
        if (!isDefault && choosing.isEmpty()) {
            return Optional.empty();
        }
        EntryProposal entry;
        try {
            entry = entries.understand(word.lemma(), lemma, word.category(), origin);
        } catch (InputException cannotBeCoded) {
            return Optional.empty();
        }
        int times = (int) examples.stream()
                .filter(each -> each.translation().equals(lemma))
                .count();
        if (isDefault) {
            return Optional.of(Finding.unmeasured(entry, times));
        }
        String contexts = choosing.stream()
                .limit(CONTEXTS_NAMED)
                .map(rule -> rule.context().readable())
                .collect(Collectors.joining(
                        " | ", "", choosing.size() > CONTEXTS_NAMED ? " | " + ContextText.MORE : ""));
        RuleGroup offer =
                RuleGroup.of(choosing, RuleCandidates.today(mode, seen)).withEntry(entry);
        return Optional.of(Finding.unmeasured(offer.proposal(contexts + ContextText.NEW_ENTRY, origin), times));
    }

    private static boolean isOffered(Example example) {
        return example.word().choices().contains(example.translation());
    }

    private Example withChoice(Example example, String lemma) {
        List<Word> sentence = new ArrayList<>(example.sentence());
        sentence.set(example.place(), mode.word(example.word().form() + "/" + lemma + "<n>"));
        return new Example(sentence, example.place(), example.translation(), 1);
    }
}
