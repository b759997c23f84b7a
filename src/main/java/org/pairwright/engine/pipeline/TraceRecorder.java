package org.pairwright.engine.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** Keeps what passes between two stages, and the events of the stage before. */
final class TraceRecorder extends ForwardingSink implements TraceSink {
    private final List<Token> tokens = new ArrayList<>();
    private final List<TraceEvent> events = new ArrayList<>();
    private final boolean numbersWords;
    private final boolean wantsTests;
    private int words;

    private int shown;

    /** How many words had been shown when the rule that is running began; -1 for a stage that does not tell. */
    private int shownBeforeRule = -1;

    /** After the first stage, words are numbered: they are the source words of all that follows. */
    TraceRecorder(TokenSink next, boolean numbersWords, boolean wantsTests) {
        super(next);
        this.wantsTests = wantsTests;
        this.numbersWords = numbersWords;
    }

    List<Token> tokens() {
        return tokens;
    }

    List<TraceEvent> events() {
        return events;
    }

    @Override
    public void accept(TraceEvent event) {
        events.add(event);
        if (shownBeforeRule >= 0 && event instanceof TraceEvent.RuleApplied) {
            events.add(new TraceEvent.RuleWrote(shownBeforeRule, shown));
        }
    }

    @Override
    public boolean wantsTests() {
        return wantsTests;
    }

    @Override
    public void ruleRan(int index) {
        shownBeforeRule = shown;
    }

    @Override
    public void text(String text, Origin origin) {
        record(new Token(Token.Kind.TEXT, text, origin));
    }

    @Override
    public void word(String form, Origin origin) {
        record(new Token(Token.Kind.WORD, form, numbersWords ? Origin.of(words++) : origin));
    }

    @Override
    public void flush() {
        record(Token.FLUSH);
    }

    private void record(Token token) {
        tokens.add(token);
        shown += StageTrace.showsAsWord(token) ? 1 : 0;
        token.sendTo(next);
    }
}
