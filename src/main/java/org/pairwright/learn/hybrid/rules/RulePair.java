package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Token;

/** A mode as a source of phrases. Threads may share it. */
public final class RulePair {
    private final Pipeline pipeline;
    private final Layout layout;
    private final RuleSpans spans;
    private final InflectedDictionary dictionary;
    private final Optional<Lexicon> analyser;
    private final TargetWords targetWords;
    private final @Nullable Map<String, Analysed> analysed;

    /** The pipeline must mark the words that fail, as it does by default. */
    public static RulePair of(Pipeline pipeline) {
        return new RulePair(pipeline, null);
    }

    /** The same for many systems that translate the same text: it keeps every sentence that it has analysed. */
    public static RulePair remembering(Pipeline pipeline) {
        return new RulePair(pipeline, new ConcurrentHashMap<>());
    }

    private RulePair(Pipeline pipeline, @Nullable Map<String, Analysed> analysed) {
        this.analysed = analysed;
        this.pipeline = pipeline;
        layout = Layout.of(pipeline);
        spans = new RuleSpans(layout);
        analyser = layout.lexiconAt(layout.analysis());
        targetWords = new TargetWords(layout.lexiconAt(layout.generation()).map(Lexicon::inverse));
        dictionary = new InflectedDictionary(layout, targetWords);
    }

    public InflectedDictionary dictionary() {
        return dictionary;
    }

    /** Takes a line with single spaces between its words. */
    public Analysed analyse(String line) {
        return analysed == null ? analyseAnew(line) : analysed.computeIfAbsent(line, this::analyseAnew);
    }

    private Analysed analyseAnew(String line) {
        Trace trace = pipeline.trace(line);
        List<Analysed.Word> words =
                places(line, trace.stages().get(layout.analysis()).output());
        IntPredicate capitalised = word -> word < words.size()
                && words.get(word).start() < line.length()
                && Character.isUpperCase(line.codePointAt(words.get(word).start()));
        return new Analysed(
                words,
                targetWords.asInMidSentence(resultOf(trace), capitalised),
                spans.of(trace, words.size()).stream()
                        .map(match -> new RuleMatch(
                                match.from(),
                                match.to(),
                                match.rule(),
                                targetWords.asInMidSentence(match.target(), capitalised)))
                        .toList());
    }

    /** Whether the source dictionary has this capitalised word in lower case only, and so not as a name. */
    public boolean isCommonWord(String word) {
        int readings = readingCount(word.toLowerCase(Locale.ROOT));
        return readings > 0 && readings >= readingCount(word);
    }

    private int readingCount(String word) {
        return analyser.map(lexicon -> lexicon.analyses(Escapes.escape(word)).size())
                .orElse(0);
    }

    /** Whether a word or multiword of the source dictionary begins so. */
    public boolean hasEntryBeginning(String text) {
        return analyser.filter(lexicon -> lexicon.hasEntryBeginning(Escapes.escape(text)))
                .isPresent();
    }

    public TargetWords targetWords() {
        return targetWords;
    }

    private static Rendering resultOf(Trace trace) {
        return Rendering.of(trace.stages().get(trace.stages().size() - 1).output());
    }

    private static List<Analysed.Word> places(String line, List<Token> analysed) {
        List<Analysed.Word> words = new ArrayList<>();
        int at = 0;
        // How much text, at most, lies between the last word found and the next.
        int between = 0;
        for (Token token : analysed) {
            String text = token.isWord()
                    ? Escapes.unescape(LexicalUnit.fields(token.text()).get(0))
                    : token.text();
            int start = token.isWord() ? line.indexOf(text, at) : -1;
            if (start >= 0 && start <= at + between + 1) {
                at = start + text.length();
                between = 0;
                words.add(new Analysed.Word(start, at));
            } else {
                between += text.length() + 1;
                if (token.isWord() && !(at == line.length() && text.equals("."))) {
                    words.add(new Analysed.Word(at, at));
                }
            }
        }
        return words;
    }
}
