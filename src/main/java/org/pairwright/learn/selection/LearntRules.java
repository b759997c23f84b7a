package org.pairwright.learn.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.Quantity;

/** The rules that a corpus has taught for one mode. Learning changes nothing in the pair. */
public final class LearntRules {
    private static final int DISAGREEMENTS_NAMED = 5;
    private static final String NO_RULES =
            "No rules were learnt: the corpus shows no choice among the dictionary's translations of a word.";

    private final CutMode mode;
    private final Method method;
    private final List<LearntRule> rules;
    private final List<Example> examples;
    private final Optional<AlignedCorpus> corpus;
    private final List<Disagreement> disagreements;

    private LearntRules(
            CutMode mode,
            Method method,
            List<LearntRule> rules,
            List<Example> examples,
            List<List<Word>> text,
            Optional<AlignedCorpus> corpus) {
        this.mode = mode;
        this.method = method;
        this.rules = rules;
        this.examples = examples;
        this.corpus = corpus;
        disagreements = Disagreement.find(mode, RuleText.alone(rules), text);
    }

    /** The pipeline should have its marks off. */
    public static LearntRules fromParallel(
            Pipeline pipeline, ParallelCorpus parallel, Method method, Progress progress) {
        method.requireParallel();
        CutMode mode = new CutMode(pipeline);
        AlignedCorpus corpus = AlignedCorpus.of(mode, parallel, progress);
        List<Example> examples = corpus.examples();
        // The method freq has a rule even for a word of which the target text has no translation.
        List<LearntRule> rules = method.rules(corpus, examples, progress).stream()
                .filter(rule -> rule.seen() > 0)
                .toList();
        return new LearntRules(mode, method, rules, examples, corpus.sources(), Optional.of(corpus));
    }

    /** From lines of source text and a model of the target language, which need not translate them. */
    public static LearntRules fromSourceText(
            Pipeline pipeline, List<String> lines, LanguageModel target, Progress progress) {
        CutMode mode = new CutMode(pipeline);
        List<List<Word>> text = mode.lookUp(lines, progress);
        List<Example> examples = Monolingual.examples(mode, new FluencyScorer(mode, target), text, progress);
        List<LearntRule> rules = Method.byWord(examples, progress, MaxEnt::fit);
        return new LearntRules(mode, Method.MONO, rules, examples, text, Optional.empty());
    }

    public String summary() {
        if (rules.isEmpty()) {
            return NO_RULES;
        }
        return String.format(
                Locale.ROOT,
                "Learnt %s for %s from %s.",
                Quantity.of(rules.size(), "rule"),
                Quantity.of(byWord().size(), "word"),
                Quantity.of(
                        Math.round(examples.stream().mapToDouble(Example::share).sum()), "example"));
    }

    /** Where the pair's present rules choose otherwise; empty if nowhere. */
    public Optional<String> disagreement() {
        String commonest = disagreements.stream()
                .limit(DISAGREEMENTS_NAMED)
                .map(each -> each.word().lemma() + " (" + each.theirs() + ")")
                .collect(Collectors.joining(", "));
        return Optional.of("The pair's present rules choose otherwise for " + disagreements.size()
                        + (disagreements.size() == 1 ? " word: " : " words, most often ") + commonest + ".")
                .filter(text -> !disagreements.isEmpty());
    }

    /** Refuses to put nothing in the place of what an earlier run learnt. */
    void requireRules(String output) {
        if (rules.isEmpty()) {
            throw new InputException(
                    NO_RULES + " " + output + " is as it was.",
                    "Check that the text is in the mode's languages, source first, or give more of it.");
        }
    }

    CutMode mode() {
        return mode;
    }

    Method method() {
        return method;
    }

    List<Example> examples() {
        return examples;
    }

    Optional<AlignedCorpus> corpus() {
        return corpus;
    }

    List<Disagreement> disagreements() {
        return disagreements;
    }

    /** Each word's rules, its default first. */
    List<List<LearntRule>> byWord() {
        return List.copyOf(rules.stream()
                .collect(Collectors.groupingBy(LearntRule::word, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
