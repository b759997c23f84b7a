package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;
import org.pairwright.source.Xml;

/** The paper's experiment: methods are trained on one corpus and scored on another. Add systems, then ask for a table. */
public final class MethodComparison {
    /**
     * What the systems are scored on.
     *
     * @param text for BLEU and WER, and for the reference choices if no files have them; it may be empty
     * @param choices none, or the files of ambiguous and of chosen translations
     */
    public record Test(ParallelCorpus text, List<SavedText> choices) {}

    private final CutMode mode;
    private final ParallelCorpus training;
    private final boolean bestCoverage;
    private final Progress progress;
    private final List<ComparedSystem> systems = new ArrayList<>();
    private final Once<AlignedCorpus> aligned;
    private final HeldOut heldOut;
    private final ReferenceChoices choices;
    private final ChoiceScorer judge;

    /** The pipeline should have its marks off. The corpus may be empty if no method is to be trained. */
    public MethodComparison(
            Pipeline pipeline,
            ParallelCorpus corpus,
            Test test,
            boolean bestCoverage,
            Progress progress,
            Consumer<Diagnostic> warnings) {
        mode = new CutMode(pipeline);
        this.bestCoverage = bestCoverage;
        this.progress = progress;
        ParallelCorpus text = test.text();
        Optional<ReferenceChoices> given = test.choices().isEmpty()
                ? Optional.empty()
                : Optional.of(ReferenceChoices.read(
                        mode, test.choices().get(0), test.choices().get(1)));
        List<SentencePair> chosenIn = given.map(files -> pairsOf(files, corpus)).orElse(List.of());
        heldOut = new HeldOut(
                Stream.concat(text.pairs().stream(), chosenIn.stream()).toList(), List.of(), warnings);
        training = ParallelCorpus.of(heldOut.training(corpus.pairs(), 0));
        aligned = new Once<>(() -> AlignedCorpus.of(mode, training, progress));
        choices = given.orElseGet(() -> alignedChoices(text));
        judge = new ChoiceScorer(
                mode,
                choices,
                given.isPresent()
                        ? text.pairs()
                        : choices.judged().stream().map(text.pairs()::get).toList(),
                progress);
    }

    public void saveChoices(Path ambiguous, Path chosen) {
        choices.write(ambiguous, chosen);
    }

    /** A ready-made model for {@code tlm} and {@code mono}. It is refused if it was trained on the test set. */
    public LanguageModel readModel(Path file) {
        return heldOut.readModel(file);
    }

    /** Without a language model, one is trained on the corpus's target side. */
    public void add(Method method, Optional<LanguageModel> target) {
        if (training.size() == 0 && method != Method.LING && (method != Method.TLM || target.isEmpty())) {
            throw new InputException(
                    "The method " + method.label() + " needs a corpus to train on.", "Name one after MODE.");
        }
        systems.add(
                switch (method) {
                    case LING -> ofRules(method.label(), mode.selection());
                    case TLM -> fluent(new FluencyScorer(mode, target.orElseGet(() -> languageModel(0))));
                    case MONO -> ofRules(method.label(), List.of(RuleText.alone(monolingual(target))));
                    default ->
                        ofRules(
                                method.label(),
                                List.of(RuleText.alone(method.rules(
                                        aligned.get(), aligned.get().examples(), progress))));
                });
    }

    /** A file of rules, compiled or not. */
    public void add(Path file) {
        SelectionRules rules =
                file.toString().endsWith(".bin") ? SelectionRules.read(file) : SelectionRules.compile(Xml.read(file));
        systems.add(ofRules(
                file.getFileName().toString(), List.of(new SelectionStage(rules, new SelectionOptions(false)))));
    }

    public ComparisonTable table() {
        return judge.table(systems);
    }

    /** Files of choices have no text, so their sentences are known in the corpus by their lemmas. */
    private List<SentencePair> pairsOf(ReferenceChoices test, ParallelCorpus corpus) {
        LookedUpSentences tested = new LookedUpSentences(test.ambiguous());
        List<List<Word>> sentences = mode.lookUp(corpus.sources(), progress);
        return IntStream.range(0, corpus.size())
                .filter(n -> tested.has(sentences.get(n)))
                .mapToObj(corpus.pairs()::get)
                .toList();
    }

    /** Aligns the text together with a copy of the training corpus. */
    private ReferenceChoices alignedChoices(ParallelCorpus text) {
        return ReferenceChoices.of(
                mode,
                training.size() == 0
                        ? AlignedCorpus.of(mode, text, progress)
                        : aligned.get().alignAlso(mode.lookUp(text.sources(), progress), text, progress));
    }

    /** Takes its source text from the first half and its target text from the second, so that none is parallel. */
    private List<LearntRule> monolingual(Optional<LanguageModel> target) {
        int half = target.isPresent() ? training.size() : training.size() / 2;
        FluencyScorer fluency = new FluencyScorer(mode, target.orElseGet(() -> languageModel(half)));
        return Monolingual.rules(mode, fluency, aligned.get().sources().subList(0, half), progress);
    }

    private LanguageModel languageModel(int from) {
        progress.check("Training the language model", 0, 0);
        return FluencyScorer.train(
                training.references().stream().skip(from).map(all -> all.get(0)).toList(), FluencyScorer.ORDER);
    }

    private static ComparedSystem fluent(FluencyScorer fluency) {
        Map<List<Word>, List<Word>> done = new ConcurrentHashMap<>();
        return new ComparedSystem(
                Method.TLM.label(), OptionalInt.empty(), words -> done.computeIfAbsent(words, fluency::best));
    }

    private ComparedSystem ofRules(String name, List<Stage> stages) {
        return ComparedSystem.ofRules(name, mode, stages, bestCoverage);
    }
}
