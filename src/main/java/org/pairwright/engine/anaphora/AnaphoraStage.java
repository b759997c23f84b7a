package org.pairwright.engine.anaphora;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceSink;

/** {@code apertium-anaphora}. */
public final class AnaphoraStage implements RuleStage {
    final AnaphoraRules rules;
    final boolean nullFlush;
    private final int longestPattern;
    private final Memo<ContextWord> words;

    /** With {@code nullFlush}, a NUL ends the context. */
    public AnaphoraStage(AnaphoraRules rules, boolean nullFlush) {
        this.rules = rules;
        this.nullFlush = nullFlush;
        longestPattern = rules.markables().stream()
                .flatMap(markable -> markable.patterns().stream())
                .mapToInt(pattern -> pattern.categories().size())
                .max()
                .orElse(0);
        words = new Memo<>(form -> ContextWord.parse(form, rules));
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new AnaphoraRun(this, next, trace);
    }

    /** Only a run with an anaphor, by the old rules or the new, can go otherwise. */
    @Override
    public Reach reachSince(Stage earlier) {
        if (!(earlier instanceof AnaphoraStage was) || was.nullFlush != nullFlush) {
            return Reach.EVERYWHERE;
        }
        return was.rules.meaning().equals(rules.meaning())
                ? Reach.NOWHERE
                : run -> mayHaveAnaphor(run.input()) || was.mayHaveAnaphor(run.input());
    }

    @Override
    public AddedWords addedWords() {
        return AddedWords.nothing();
    }

    @Override
    public List<RuleRef> rules() {
        return rules.refs();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new AnaphoraInquiry(this, rule, input).answers(isAsked);
    }

    ContextWord word(String form) {
        return words.get(form);
    }

    ContextSentence newSentence() {
        return new ContextSentence(rules, longestPattern);
    }

    private boolean mayHaveAnaphor(Tape tape) {
        return IntStream.range(0, tape.size())
                .anyMatch(i -> tape.isWord(i)
                        ? word(tape.text(i)).parameter >= 0
                        : tape.text(i).indexOf('^') >= 0);
    }
}
