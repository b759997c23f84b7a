package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.transfer.pattern.PatternAutomaton;

/** Runs rules of any level, as {@code apertium-transfer}, {@code apertium-interchunk} or {@code apertium-postchunk}. */
public final class TransferStage implements RuleStage {
    /** Where the first level gets each word's translation. The other levels take no notice of it. */
    public sealed interface Input {
        /** {@code -b}: it follows the word, after a slash. */
        Input TRANSLATED = new Translated();
        /** {@code -n}: the word is its own translation. */
        Input MONOLINGUAL = new Monolingual();

        /** See {@link #TRANSLATED}. */
        record Translated() implements Input {}

        /** See {@link #MONOLINGUAL}. */
        record Monolingual() implements Input {}

        /** The old form, which is given a bilingual dictionary. */
        record LookedUp(BilingualDictionary dictionary) implements Input {}
    }

    /** With {@code nullFlush} ({@code -z}), a NUL ends the text, and variables start afresh after it. */
    public record Options(Input input, boolean nullFlush) {}

    private final TransferRules rules;
    private final Options options;
    private final Memo<InputWord> entries;
    private final RuleResultCache results;

    public TransferStage(TransferRules rules, Options options) {
        this(
                rules,
                options,
                entries(rules, options),
                new RuleResultCache(rules.all().size()));
    }

    private TransferStage(TransferRules rules, Options options, Memo<InputWord> entries, RuleResultCache results) {
        this.rules = rules;
        this.options = options;
        this.entries = entries;
        this.results = results;
    }

    private static Memo<InputWord> entries(TransferRules rules, Options options) {
        InputWordReader reader = new InputWordReader(rules, options.input());
        return rules.level() == Level.TRANSFER ? new Memo<>(reader::read) : Memo.ofRepeats(reader::read);
    }

    /** The bilingual dictionary, if this stage looks words up itself. */
    @Override
    public Optional<Lexicon> lexicon() {
        return options.input() instanceof Input.LookedUp input
                ? input.dictionary().lexicon()
                : Optional.empty();
    }

    /** Every run of these words that some rule matches, overlapping and shorter ones too, each with its first rule. */
    public List<TraceEvent.RuleApplied> matches(List<String> words) {
        List<TraceEvent.RuleApplied> matches = new ArrayList<>();
        BitSet noneRejected = new BitSet(0);
        for (int from = 0; from < words.size(); from++) {
            PatternAutomaton.State state = rules.patterns().start();
            for (int to = from + 1; to <= words.size() && state.continues(); to++) {
                state = state.after(entries.get(words.get(to - 1)).wordClass());
                int rule = state.rule(noneRejected);
                if (rule != 0) {
                    matches.add(new TraceEvent.RuleApplied(rules.rule(rule).ref(), from, to));
                }
            }
        }
        return matches;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new TransferRun(rules, options, entries, results, next, trace);
    }

    /** If only actions and macros differ, the same rules run on the same words until a changed one does. */
    @Override
    public Reach reachSince(Stage earlier) {
        return changedSince(earlier)
                .<Reach>map(changed -> run -> run.rules().intersects(changed))
                .orElse(Reach.EVERYWHERE);
    }

    @Override
    public Stage warmedBy(Stage earlier) {
        Optional<BitSet> changed = changedSince(earlier);
        if (changed.isEmpty() || !(earlier instanceof TransferStage was)) {
            return this;
        }
        RuleResultCache known = rules.hasVariablesOf(was.rules) ? was.results.without(changed.get()) : results;
        return new TransferStage(rules.withPatternsOf(was.rules), options, was.entries, known);
    }

    private Optional<BitSet> changedSince(Stage earlier) {
        return earlier instanceof TransferStage was && was.options.equals(options)
                ? rules.changedSince(was.rules)
                : Optional.empty();
    }

    @Override
    public boolean readsChunks() {
        return rules.level() != Level.TRANSFER;
    }

    @Override
    public List<RuleRef> rules() {
        return rules.rules();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new TransferInquiry(this, rule, input, rules, entries).answers(isAsked);
    }

    @Override
    public boolean canStep() {
        return true;
    }

    @Override
    public List<RuleStep> steps(RuleRef rule, int from, int to, List<Token> input) {
        Stepper stepper = new Stepper(rules, rule, from);
        return stepper.run(
                input, (watched, next) -> new TransferRun(watched, options, entries, results, next, stepper));
    }
}
