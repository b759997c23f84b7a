package org.pairwright.engine.cg.run;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;

/** A grammar made ready to run. Threads share it, and with it all that it has worked out about words. */
public final class GrammarRunner {
    private final PreparedGrammar plan;
    private final WordCache vocabulary;
    private final WordPrinter printer;
    /** Left by a run that has ended: clearing a large grammar's costs more than a short sentence does. */
    private final AtomicReference<@Nullable RuleAgenda> spare = new AtomicReference<>();

    /** Refuses a grammar that has anything {@link Grammar#unsupported}. */
    public GrammarRunner(Grammar grammar, RunnerOptions options) {
        if (!grammar.unsupported().isEmpty()) {
            throw grammar.unsupported().get(0).refusal();
        }
        plan = new PreparedGrammar(grammar, options.release());
        vocabulary = new WordCache(plan);
        printer = new WordPrinter(options, grammar.settings().leftToRight());
    }

    public Grammar grammar() {
        return plan.grammar;
    }

    public GrammarRun start(PrintedCohorts out, @Nullable GrammarListener listener) {
        RuleAgenda agenda = spare.getAndSet(null);
        MatchRecorder tracer = listener == null ? null : new MatchRecorder(plan, printer, listener);
        GrammarRunState state = new GrammarRunState(
                plan, vocabulary, agenda == null ? new RuleAgenda(plan, vocabulary) : agenda, tracer);
        return new GrammarRun(this, state, new WindowQueue(state, printer, out));
    }

    void keep(RuleAgenda agenda) {
        spare.set(agenda);
    }

    /** The tags, lemmas and word form that the rules see in what stands between {@code ^} and {@code $}. */
    public Set<String> tagsOf(String form) {
        WordState word = vocabulary.word(form);
        Set<String> tags = new HashSet<>();
        Stream.concat(Stream.of(word.list), Stream.ofNullable(word.ofWordform))
                .flatMap(reading -> Stream.iterate(reading, Objects::nonNull, part -> part.sub))
                .flatMap(part -> Stream.of(part.tags))
                .forEach(tag -> tags.add(tag.text));
        tags.add(word.wordform.text);
        return tags;
    }
}
