package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** A mode cut where translations are chosen, whether or not it has a stage for that. Threads share it. */
final class CutMode {
    private final Pipeline whole;
    private final int from;
    private final Pipeline before;
    private final List<Stage> selection;
    private final Pipeline after;
    /** A corpus then holds each form once. */
    private final Map<String, Word> words = new ConcurrentHashMap<>();

    CutMode(Pipeline pipeline) {
        whole = pipeline;
        List<Step> steps = pipeline.steps();
        PipelineLayout layout = pipeline.layout();
        if (!layout.has(StageRole.BILINGUAL)) {
            throw new InputException(
                    "The mode has no bilingual look-up of its own, so there are no translations to choose among.",
                    "Name a mode that has an lt-proc -b stage.");
        }
        from = Math.max(layout.start(StageRole.SELECTION), layout.indexOf(StageRole.SELECTION));
        selection = steps.stream()
                .skip(from)
                .takeWhile(step -> step.role() == StageRole.SELECTION)
                .map(Step::stage)
                .toList();
        before = pipeline.part(0, from);
        after = pipeline.part(from + selection.size(), steps.size());
    }

    Pipeline pipeline() {
        return whole;
    }

    /** The pair's own stages of selection; there may be none. */
    List<Stage> selection() {
        return selection;
    }

    /** The mode with one more stage before the pair's own, or in place of the first of them. */
    Pipeline with(Stage rules, boolean inPlace) {
        List<Step> steps = new ArrayList<>(whole.steps());
        steps.add(from, SelectionType.step(rules));
        if (inPlace) {
            steps.remove(from + 1);
        }
        return new Pipeline(steps, whole.preferences());
    }

    /** The line as selection would get it. */
    List<Token> lookUp(String line) {
        TokenList tokens = new TokenList();
        before.sendLine(line, tokens);
        return tokens.tokens();
    }

    List<List<Word>> lookUp(List<String> lines, Progress progress) {
        List<List<Word>> sentences = new ArrayList<>();
        progress.inBatches("Tagging the source text", lines, line -> words(lookUp(line)), sentences::addAll);
        return sentences;
    }

    List<Word> words(List<Token> tokens) {
        return List.copyOf(tokens.stream()
                .filter(Token::isWord)
                .map(token -> word(token.text()))
                .toList());
    }

    Word word(String form) {
        Word known = words.get(form);
        return known != null ? known : words.computeIfAbsent(form, Word::parse);
    }

    /** The same words, with the translations that the stages leave. */
    List<Word> select(List<Stage> stages, List<Word> sentence) {
        TokenList out = new TokenList();
        TokenSink sink = out;
        for (int i = stages.size() - 1; i >= 0; i--) {
            sink = stages.get(i).start(sink, TraceSink.OFF);
        }
        for (Word word : sentence) {
            sink.word(isRegular(word) ? word.form() : "*/*", Origin.NONE);
        }
        sink.end();
        List<Word> selected = new ArrayList<>(words(out.tokens()));
        if (selected.size() != sentence.size()) {
            return sentence;
        }
        for (int i = 0; i < sentence.size(); i++) {
            selected.set(i, isRegular(sentence.get(i)) ? selected.get(i) : sentence.get(i));
        }
        return selected;
    }

    /** Translates what {@link #lookUp} gave, with these words in place of its own. */
    String finish(List<Token> tokens, List<Word> selected) {
        StringBuilder text = new StringBuilder();
        TokenSink sink = after.start(after.ending(TextFormat.TXT, text));
        int next = 0;
        for (Token token : tokens) {
            if (token.isWord()) {
                sink.word(selected.get(next++).form(), token.origin());
            } else {
                token.sendTo(sink);
            }
        }
        sink.end();
        return text.toString().replace("\n", "");
    }

    /** Translates words that have only spaces between them. */
    String finish(List<Word> selected) {
        Token space = new Token(Token.Kind.TEXT, " ", Origin.NONE);
        return finish(
                selected.stream()
                        .flatMap(word -> Stream.of(new Token(Token.Kind.WORD, word.form(), Origin.NONE), space))
                        .toList(),
                selected);
    }

    /** Selection drops or splits some odd words, and places would then no longer agree. */
    private static boolean isRegular(Word word) {
        return !word.tags().isEmpty() && word.form().indexOf('$') < 0;
    }
}
