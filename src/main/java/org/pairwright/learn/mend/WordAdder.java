package org.pairwright.learn.mend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.Inflection;
import org.pairwright.learn.entries.WordModels;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions.Translation;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.pair.edit.SelectionRule.Word;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.source.Accents;

/** Works out the source, bilingual and target entries for a word, reusing those that exist. Threads may share it. */
public final class WordAdder {
    private final WordFiles files;
    private final RuleTarget rules;
    private final WordModels models;
    private final Optional<String> reverseMode;
    private final Optional<WordModels> reverseModels;
    private final Map<List<Object>, String> names = new ConcurrentHashMap<>();

    /** It reads all three dictionaries, which takes a moment in a large pair. */
    public WordAdder(Snapshot mode) {
        files = new WordFiles(mode);
        rules = new RuleTarget(mode, files);
        Lexicon analyser =
                mode.untrimmedAnalyser().orElseGet(() -> mode.pipeline().requireLexicon(StageKind.ANALYSIS));
        Lexicon generator = mode.pipeline().requireLexicon(StageKind.GENERATION);
        models = new WordModels(analyser, mode.pipeline().requireLexicon(StageKind.BILINGUAL), generator);
        reverseMode = files.reverseMode();
        reverseModels = reverseMode.map(
                name -> new WordModels(generator.inverse(), files.reverseBilingual(), analyser.inverse()));
    }

    public List<String> categories() {
        return models.categories();
    }

    public WordModels.Headword headword(String surface) {
        return models.headword(Accents.composed(surface));
    }

    /** The mode that translates the other way with the same bilingual dictionary. */
    public Optional<String> reverseMode() {
        return reverseMode;
    }

    public List<WordFiles.Variant> variants() {
        return files.variants();
    }

    /** Throws an {@link InputException} if a word or the category cannot be understood. */
    public WordPlan plan(WordRequest request) {
        WordPlan plan = entriesFor(request);
        if (plan.sources().isEmpty() || plan.targets().isEmpty()) {
            return plan;
        }
        Mend mend = plan.mend().change().isEmpty()
                ? Mend.of(PairEdit.NONE, "All three dictionaries have these entries already.")
                : plan.mend().and(keepingTodaysChoice(plan));
        return new WordPlan(plan.sources(), plan.targets(), plan.isBothWays(), mend);
    }

    /** The dictionaries' share of the plan. */
    WordPlan entriesFor(WordRequest request) {
        List<String> tags = models.tags(request.category());
        List<Inflection> sources = request.source().word().isEmpty()
                ? List.of()
                : models.ofSource(
                        request.source().word(), tags, request.source().like(), request.seen());
        List<Inflection> targets = request.target().word().isEmpty()
                ? List.of()
                : models.ofTarget(
                        request.target().word(),
                        tags,
                        request.target().like(),
                        sources.isEmpty() ? "" : sources.get(0).word().lemma());
        boolean isBothWays = reverseMode.isPresent()
                && switch (request.ways()) {
                    case AS_FITS ->
                        targets.isEmpty() || translationsBack(targets.get(0)).isEmpty();
                    case BOTH -> true;
                    case ONE -> false;
                };
        Mend mend = sources.isEmpty() || targets.isEmpty()
                ? Mend.NOTHING
                : entries(sources.get(0), targets.get(0), isBothWays, request.variant());
        return new WordPlan(named(StageKind.ANALYSIS, sources), named(StageKind.GENERATION, targets), isBothWays, mend);
    }

    /** A second translation must not take over where the first has served so far. */
    Mend keepingTodaysChoice(WordPlan plan) {
        Inflection source = plan.sources().get(0).inflection();
        String lemma = source.word().lemma();
        String added = plan.targets().get(0).inflection().word().lemma();
        List<String> today = models.translationsOf(lemma, source.fixedTags().get(0));
        if (today.isEmpty() || today.contains(added)) {
            return Mend.NOTHING;
        }
        Shape word = RuleTarget.shapeOf(
                lemma, Reading.parse(source.word().forms().get(0).lexical()).tags());
        // Where today's choice depends on the context or the variant, only ruling the new one out keeps it.
        boolean isFixed =
                today.size() == 1 && !files.varies(source.word().forms().get(0).lexical());
        SelectionRule rule = isFixed
                ? SelectionRule.byDefault(lemma, word, today.get(0))
                : new SelectionRule(
                        lemma + ": not " + added + " by default",
                        SelectionRule.DEFAULT_WEIGHT,
                        List.of(Word.removing(word, new Shape(added, null))));
        return Mend.of(
                        PairEdit.NONE,
                        "“" + lemma + "” is translated as " + String.join(" or ", today)
                                + " today. A default rule keeps that wherever no selection rule asks for " + added
                                + ".")
                .and(rules.add(rule));
    }

    private Mend entries(
            Inflection source, Inflection target, boolean isBothWays, Optional<WordFiles.Variant> variant) {
        List<Translation> forth = models.entries(source.word(), target.word());
        List<Translation> back = reverseModels.filter(reverse -> isBothWays).stream()
                .flatMap(reverse -> withRestated(reverse, reverse.entries(target.word(), source.word())).stream())
                .map(entry -> new Translation(/* source= */ entry.target(), /* target= */ entry.source()))
                .toList();
        PairEdit change = word(StageKind.ANALYSIS, source)
                .and(files.translations(withRestated(models, forth), back, variant))
                .and(word(StageKind.GENERATION, target));
        List<String> rivals = translationsBack(target);
        return back.isEmpty() || rivals.isEmpty()
                ? Mend.of(change)
                : Mend.of(
                        change,
                        "In " + reverseMode.orElseThrow() + ", “"
                                + target.word().lemma() + "” is " + String.join(" or ", rivals)
                                + " today, and will need a selection rule there.");
    }

    private static List<Translation> withRestated(WordModels models, List<Translation> added) {
        return Stream.concat(added.stream(), models.restated(added).stream()).toList();
    }

    private List<String> translationsBack(Inflection target) {
        return reverseModels
                .map(reverse -> reverse.translationsOf(
                        target.word().lemma(), target.fixedTags().get(0)))
                .orElse(List.of());
    }

    private PairEdit word(StageKind dictionary, Inflection inflection) {
        return inflection.isKnown() ? PairEdit.NONE : files.word(dictionary, inflection.word(), inflection.models());
    }

    private List<WordPlan.Choice> named(StageKind dictionary, List<Inflection> inflections) {
        return inflections.stream()
                .map(each -> new WordPlan.Choice(each, each.isKnown() ? "Already there" : nameOf(dictionary, each)))
                .toList();
    }

    /** Remembered, since the same models come up at every key and finding one searches the whole dictionary. */
    private String nameOf(StageKind dictionary, Inflection inflection) {
        return names.computeIfAbsent(
                List.of(dictionary, inflection.fixedTags(), inflection.word().model()),
                key -> files.paradigmFor(dictionary, inflection.word(), inflection.models())
                        .orElse("Like " + inflection.word().model()));
    }
}
