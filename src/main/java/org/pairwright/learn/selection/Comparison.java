package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.trace.Stage;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;
import org.pairwright.source.Xml;

/** The paper's experiment: methods are trained on one corpus and scored on another. Add systems, then ask for a table. */
public final class Comparison {
    private final CutMode mode;
    private final ParallelCorpus training;
    private final boolean bestCoverage;
    private final Progress progress;
    private final List<Contender> systems = new ArrayList<>();
    private final Once<AlignedCorpus> aligned;

    /** The pipeline should have its marks off. The corpus may be empty if no method is to be trained. */
    public Comparison(Pipeline pipeline, ParallelCorpus training, boolean bestCoverage, Progress progress) {
        mode = new CutMode(pipeline);
        this.training = training;
        this.bestCoverage = bestCoverage;
        this.progress = progress;
        aligned = new Once<>(() -> AlignedCorpus.of(mode, training, progress));
    }

    /** A test set: reference choices, and perhaps sentences for BLEU and WER. */
    public static final class Test {
        private final ReferenceChoices choices;
        private final List<SentencePair> pairs;

        private Test(ReferenceChoices choices, List<SentencePair> pairs) {
            this.choices = choices;
            this.pairs = pairs;
        }

        public void saveChoices(Path ambiguous, Path chosen) {
            choices.write(ambiguous, chosen);
        }
    }

    /** Builds the choices by aligning the text together with a copy of the training corpus. Only their sentences count. */
    public Test test(ParallelCorpus text) {
        AlignedCorpus own = training.size() == 0
                ? AlignedCorpus.of(mode, text, progress)
                : aligned.get().alignAlso(mode.lookUp(text.sources(), progress), text, progress);
        ReferenceChoices choices = ReferenceChoices.of(mode, own);
        return new Test(
                choices, choices.judged().stream().map(text.pairs()::get).toList());
    }

    /** Reads the choices. The text may be empty. */
    public Test test(Path ambiguous, Path chosen, ParallelCorpus text) {
        return new Test(ReferenceChoices.read(mode, ambiguous, chosen), text.pairs());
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
                    case TLM -> fluent(new Fluency(mode, target.orElseGet(() -> languageModel(0))));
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

    public Table table(Test test) {
        return new Judge(mode, test.choices, test.pairs, progress).table(systems);
    }

    /** Takes its source text from the first half and its target text from the second, so that none is parallel. */
    private List<LearntRule> monolingual(Optional<LanguageModel> target) {
        int half = target.isPresent() ? training.size() : training.size() / 2;
        Fluency fluency = new Fluency(mode, target.orElseGet(() -> languageModel(half)));
        return Monolingual.rules(mode, fluency, aligned.get().sources().subList(0, half), progress);
    }

    private LanguageModel languageModel(int from) {
        progress.check("Training the language model", 0, 0);
        return Fluency.train(
                training.references().stream().skip(from).map(all -> all.get(0)).toList(), Fluency.ORDER);
    }

    private static Contender fluent(Fluency fluency) {
        Map<List<Word>, List<Word>> done = new ConcurrentHashMap<>();
        return new Contender(
                Method.TLM.label(), OptionalInt.empty(), words -> done.computeIfAbsent(words, fluency::best));
    }

    private Contender ofRules(String name, List<Stage> stages) {
        return Contender.ofRules(name, mode, stages, bestCoverage);
    }
}
