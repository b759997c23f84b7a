package org.pairwright.engine.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Diagnostic;

/**
 * What one stage did.
 *
 * @param title the description's title, numbered when the mode has several such stages
 * @param input the tokens that it took; events count the words among them
 */
public record StageTrace(Step step, String title, List<Token> input, List<Token> output, List<TraceEvent> events) {
    public StageTrace {
        input = List.copyOf(input);
        output = List.copyOf(output);
        events = List.copyOf(events);
    }

    public StageRole role() {
        return step.role();
    }

    public boolean has(StageTrait trait) {
        return step.has(trait);
    }

    public <E extends TraceEvent> Stream<E> events(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }

    /** The output as the native program prints it. */
    public String streamText() {
        return streamText(output);
    }

    /** The output with one of its words, counted from 0, written otherwise. */
    public String streamTextWith(int word, String form) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (Token token : output) {
            text.append(token.isWord() && count++ == word ? "^" + form + "$" : token.streamText());
        }
        return text.toString();
    }

    public boolean changedNothing() {
        return streamText(input).equals(streamText(output));
    }

    /** False for a stage that {@code apertium} itself adds, when it had nothing to do. */
    public boolean isWorthShowing() {
        return !has(StageTrait.FORMATTING_ONLY) || !changedNothing();
    }

    /** Without repeats. */
    public List<Diagnostic> notices() {
        return events(TraceEvent.Notice.class)
                .map(TraceEvent.Notice::diagnostic)
                .distinct()
                .toList();
    }

    public List<LexicalUnit> inputWords() {
        return words(input);
    }

    /** The words of the output. From generation on they are surface forms, each a reading with no tags. */
    public List<LexicalUnit> words() {
        List<LexicalUnit> words = words(output);
        return has(StageTrait.ADDS_ANTECEDENT)
                ? words.stream().map(LexicalUnit::withoutLastField).toList()
                : words;
    }

    static boolean showsAsWord(Token token) {
        return token.isWord() || (!token.origin().isNone() && !token.text().isBlank());
    }

    private static String streamText(List<Token> tokens) {
        return tokens.stream().map(Token::streamText).collect(Collectors.joining());
    }

    private static List<LexicalUnit> words(List<Token> tokens) {
        List<LexicalUnit> words = new ArrayList<>();
        for (Token token : tokens) {
            if (token.isWord()) {
                words.add(LexicalUnit.parse(token.text(), token.origin()));
            } else if (showsAsWord(token)) {
                // The generator escapes its @, as any text must.
                Reading surface = Reading.parse(token.text().strip().replaceFirst("^\\\\@", "@"));
                words.add(new LexicalUnit(null, List.of(surface), List.of(), token.origin()));
            }
        }
        return words;
    }
}
