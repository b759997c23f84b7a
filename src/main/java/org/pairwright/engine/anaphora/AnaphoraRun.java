package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/** One run of the stage. Every word gets one more slash, and an anaphor its antecedent's translation after that. */
final class AnaphoraRun implements TokenSink {
    /** A word of the anaphor's own sentence starts from this score, and one less for each sentence further back. */
    static final int NEAREST = 2;

    /** A candidate with less is never taken. */
    static final int LOWEST = -5;

    private static final int MOST_SENTENCES = 4;

    private final AnaphoraStage stage;
    private final MixedOutput out;
    private final @Nullable AnaphoraTrace trace;
    /** The oldest first. It is empty until a word has come. */
    private final List<ContextSentence> context = new ArrayList<>();

    /** Native knows nothing of superblanks, so a bare caret in one opens a word. That is read a character at a time. */
    private @Nullable StringBuilder openWord;

    private boolean escaped;
    private int words;

    AnaphoraRun(AnaphoraStage stage, TokenSink next, TraceSink sink) {
        this.stage = stage;
        out = new MixedOutput(next);
        trace = sink.isOn() ? new AnaphoraTrace(stage.rules, sink) : null;
    }

    @Override
    public void text(String text, Origin origin) {
        if (openWord == null && (Blanks.isSpace(text) || text.indexOf('^') < 0)) {
            out.text(text, origin);
        } else {
            scan(text, origin);
        }
    }

    @Override
    public void word(String form, Origin origin) {
        if (trace != null) {
            trace.inputWord(new TracedWord(form, origin));
        }
        words++;
        if (openWord != null) {
            scan("^" + form + "$", origin);
            return;
        }
        ContextWord word = stage.word(form);
        String antecedent = add(word);
        out.word(antecedent.isEmpty() ? word.withoutAntecedent : word.withoutAntecedent + antecedent, origin);
    }

    @Override
    public void flush() {
        if (stage.nullFlush) {
            context.clear();
            openWord = null;
        } else if (openWord != null) {
            openWord.append('\0');
        }
        escaped = false;
        out.flush();
    }

    @Override
    public void end() {
        out.end();
    }

    private void scan(String text, Origin origin) {
        StringBuilder written = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean bare = !escaped;
            escaped = bare && c == '\\';
            if (openWord == null) {
                openWord = bare && c == '^' ? new StringBuilder() : null;
            } else if (bare && c == '$') {
                written.append('/').append(add(stage.word(openWord.toString())));
                openWord = null;
            } else {
                openWord.append(c);
            }
            written.append(c);
        }
        out.print(written.toString(), origin);
    }

    /** Gives the translation of the word's antecedent, or nothing. The first word of all is never an anaphor. */
    private String add(ContextWord word) {
        if (word.translation.isEmpty() || stage.rules.parameters().isEmpty()) {
            return "";
        }
        boolean isFirst = context.isEmpty();
        if (isFirst) {
            context.add(stage.newSentence());
        }
        ContextSentence sentence = context.get(context.size() - 1);
        boolean isAnaphor = word.parameter >= 0 && !isFirst && !word.endsSentence;
        sentence.words.add(isAnaphor ? word.asAnaphor : word);
        if (trace != null) {
            sentence.indices.add(words - 1);
        }
        if (word.endsSentence) {
            context.add(stage.newSentence());
            if (context.size() > MOST_SENTENCES) {
                context.remove(0);
            }
        }
        if (!isAnaphor) {
            return "";
        }
        String antecedent = resolve(word.parameter);
        sentence.words.set(sentence.words.size() - 1, word);
        return antecedent;
    }

    private String resolve(int parameter) {
        int bestScore = LOWEST;
        ContextSentence home = null;
        int place = 0;
        for (int i = 0; i < context.size(); i++) {
            ContextSentence.Candidate candidate = context.get(i).best(parameter);
            int distance = context.size() - 1 - i;
            if (candidate != null && candidate.score() + NEAREST - distance >= bestScore) {
                bestScore = candidate.score() + NEAREST - distance;
                home = context.get(i);
                place = candidate.place();
            }
        }
        if (trace != null) {
            trace.resolved(parameter, context, home == null ? -1 : home.indices.getInt(place));
        }
        return home == null ? "" : HeldText.beforeNul(home.words.get(place).translation);
    }
}
