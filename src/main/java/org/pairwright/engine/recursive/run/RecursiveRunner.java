package org.pairwright.engine.recursive.run;

import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.source.SourceLocation;

/** A program made ready to run, with what it remembers about words. Threads share it. */
public final class RecursiveRunner {
    final TextPool texts;
    final PatternMatcher automaton;
    final NameLinker linker;

    /** By the index of the rule. */
    final LinkedAction[] actions;

    final LinkedAction[] outputs;
    final Memo<WordSides> words;
    private final RecursiveProgram program;

    private RecursiveRunner(RecursiveProgram program) {
        this.program = program;
        texts = new TextPool();
        automaton = new PatternMatcher(program.patterns(), program.rules());
        linker = new NameLinker(program, texts);
        words = new Memo<>(form -> WordSides.parse(form, texts));
        actions = new LinkedAction[program.rules().size() + 1];
        for (RecursiveRule rule : program.rules()) {
            actions[rule.index()] = new LinkedAction(rule.action(), linker, rule.at());
        }
        outputs = new LinkedAction[program.outputs().size()];
        for (int i = 0; i < outputs.length; i++) {
            SourceLocation file = program.rules().isEmpty()
                    ? null
                    : SourceLocation.of(program.rules().get(0).at().file());
            outputs[i] = new LinkedAction(program.outputs().get(i), linker, file);
        }
    }

    /** Throws an {@link UnsupportedException} for code that only the installed program can follow. */
    public static RecursiveRunner of(RecursiveProgram program) {
        return new RecursiveRunner(program);
    }

    public RecursiveProgram program() {
        return program;
    }

    /** Begins a run. Where the native program would stop or never end, the sink throws an {@link InputException}. */
    public TokenSink start(RecursiveOptions options, TokenSink next, ParseListener listener) {
        return new ParserInput(this, options, new GlrParser(this, options, next, listener));
    }
}
