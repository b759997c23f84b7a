package org.pairwright.engine.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Once;

/** {@code lsx-proc}. Matches are found first, and what an entry writes is worked out once for the same words. */
public final class SeparableStage implements RuleStage {
    /** Stands between the forms of a phrase. No word holds one. */
    private static final char BETWEEN = '\0';

    /** A word, and where it leads as the first of a match. */
    record KnownWord(WordSymbols symbols, EntryRecognizer.State alone) {}

    /** Words that an entry matches, and what it makes of them. The rest is worked out only for a trace. */
    record Match(Replacement replacement, Once<List<List<Integer>>> sources, Once<List<SeparableEntry.Fit>> fits) {
        List<Origin> origins(List<QueuedWord> matched) {
            if (matched.stream().allMatch(word -> word.origin().isNone())) {
                return Collections.nCopies(replacement.forms.size(), Origin.NONE);
            }
            return sources.get().stream()
                    .map(from -> from.stream().map(i -> matched.get(i).origin()).reduce(Origin.NONE, Origin::with))
                    .toList();
        }
    }

    final SeparableOptions options;
    final EntryRecognizer recognizer;
    final SeparableDictionary dictionary;
    private final EntryGraph graph;
    private final Memo<KnownWord> words;
    private final Memo<Match> matches;

    public SeparableStage(SeparableDictionary dictionary, SeparableOptions options) {
        this.dictionary = dictionary;
        this.options = options;
        graph = new EntryGraph(dictionary.compiled());
        recognizer = new EntryRecognizer(graph);
        words = new Memo<>(form -> {
            WordSymbols symbols = WordSymbols.of(form, graph.alphabet, options.hasReadings());
            return new KnownWord(symbols, recognizer.after(recognizer.start, symbols));
        });
        matches = new Memo<>(phrase -> newMatch(List.of(phrase.split(String.valueOf(BETWEEN), 0))));
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new SeparableRun(this, next, trace);
    }

    /**
     * An entry can change how ties fall among others, and what others that begin alike weigh. So the two versions are
     * asked about the words themselves.
     */
    @Override
    public Reach reachSince(Stage earlier) {
        if (!(earlier instanceof SeparableStage was) || !was.options.equals(options)) {
            return Reach.EVERYWHERE;
        }
        if (Arrays.equals(
                was.dictionary.compiled().toBytes(), dictionary.compiled().toBytes())) {
            return Reach.NOWHERE;
        }
        return run -> {
            List<String> forms = run.input().words();
            return IntStream.range(0, forms.size()).anyMatch(from -> {
                List<String> rest = forms.subList(from, forms.size());
                List<String> now = outputsFrom(rest);
                return !now.equals(was.outputsFrom(rest)) || (options.repeats() && !now.isEmpty());
            });
        };
    }

    @Override
    public AddedWords addedWords() {
        return new AddedWords.Listed(
                graph.alphabet.tags().stream()
                        .map(tag -> tag.substring(1, tag.length() - 1))
                        .collect(Collectors.toSet()),
                Set.of(),
                Set.of(),
                true);
    }

    @Override
    public List<RuleRef> rules() {
        return dictionary.entries().stream().map(SeparableEntry::ref).toList();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new SeparableInquiry(this, rule, input).answers(isAsked);
    }

    KnownWord word(String form) {
        return words.get(form);
    }

    Match match(List<QueuedWord> matched) {
        StringBuilder phrase = new StringBuilder();
        matched.forEach(word -> phrase.append(word.form()).append(BETWEEN));
        return matches.get(phrase.toString());
    }

    private Match newMatch(List<String> forms) {
        List<WordSymbols> symbols =
                forms.stream().map(form -> word(form).symbols()).toList();
        Replacement replacement =
                new Replacement(EntryOutputs.of(graph, symbols, options).get(0).text());
        return new Match(
                replacement,
                new Once<>(() -> WordSources.between(forms, replacement.forms)),
                new Once<>(() -> dictionary.entries().stream()
                        .flatMap(entry -> entry.longestFit(symbols, options).stream())
                        .toList()));
    }

    /** The length and the output of each match that begins with the first of these words. */
    private List<String> outputsFrom(List<String> forms) {
        List<String> outputs = new ArrayList<>(0);
        EntryRecognizer.State state = recognizer.start;
        for (int i = 0; i < forms.size() && !state.isDead() && !forms.get(i).isEmpty(); i++) {
            state = recognizer.after(state, word(forms.get(i)).symbols());
            if (state.isFinal()) {
                String phrase = String.join(String.valueOf(BETWEEN), forms.subList(0, i + 1)) + BETWEEN;
                outputs.add(i + " " + matches.get(phrase).replacement().text);
            }
        }
        return outputs;
    }
}
