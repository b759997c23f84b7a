package org.pairwright.engine.cg.run;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Unsupported;
import org.pairwright.source.InputException;

/** A grammar made ready to run. Threads share it, and with it all that it has worked out about words. */
public final class GrammarRunner {
    private final Plan plan;
    private final Vocabulary vocabulary;
    private final WordPrinter printer;
    /** Left by a run that has ended: clearing a large grammar's costs more than a short sentence does. */
    private final AtomicReference<@Nullable Agenda> spare = new AtomicReference<>();

    /** Refuses a grammar that has anything {@link Grammar#unsupported}. */
    public GrammarRunner(Grammar grammar, RunnerOptions options) {
        if (!grammar.unsupported().isEmpty()) {
            throw new InputException(
                    grammar.unsupported().stream().map(Unsupported::asError).toList());
        }
        plan = new Plan(grammar, options.release());
        vocabulary = new Vocabulary(plan);
        printer = new WordPrinter(options, grammar.settings().leftToRight());
    }

    public Grammar grammar() {
        return plan.grammar;
    }

    public Run start(Output out, @Nullable GrammarListener listener) {
        Agenda agenda = spare.getAndSet(null);
        Tracer tracer = listener == null ? null : new Tracer(plan, printer, listener);
        RunState state = new RunState(plan, vocabulary, agenda == null ? new Agenda(plan, vocabulary) : agenda, tracer);
        return new Run(this, state, new Windows(state, printer, out));
    }

    void keep(Agenda agenda) {
        spare.set(agenda);
    }
}
