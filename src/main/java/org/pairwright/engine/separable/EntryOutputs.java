package org.pairwright.engine.separable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.dictionary.WeightOrder;
import org.pairwright.engine.dictionary.dix.Wildcards;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.source.InputException;

/** Works out what the entries write for words that they match. Every way is followed, since their order breaks ties. */
final class EntryOutputs {
    /** Only a loop that reads nothing, or boundless ambiguity, gets this far. */
    private static final int MOST_WAYS = 1 << 18;

    /** What one way through the dictionary wrote, with its word boundaries as tags. */
    record Output(String text, double weight) {}

    /**
     * @param symbol the last that it wrote, or 0
     * @param tag that symbol's text, if it is a tag
     * @param inexact whether it used a wildcard or another case, which makes it follow the input's capitals
     */
    private record Way(
            int place,
            int symbol,
            @Nullable String tag,
            @Nullable Way previous,
            double weight,
            boolean inexact) {}

    private final EntryGraph graph;
    private final SeparableOptions options;
    private List<Way> ways = new ArrayList<>();

    private EntryOutputs(EntryGraph graph, SeparableOptions options) {
        this.graph = graph;
        this.options = options;
    }

    /** The outputs for exactly these words. The first is the one that native takes. */
    static List<Output> of(EntryGraph graph, List<WordSymbols> words, SeparableOptions options) {
        EntryOutputs search = new EntryOutputs(graph, options);
        for (int place : graph.starts()) {
            search.ways.add(new Way(place, 0, null, null, 0, false));
        }
        search.slide();
        words.forEach(search::read);
        List<Output> outputs = new ArrayList<>();
        for (Way way : search.ways) {
            double last = graph.finalWeight(way.place);
            if (!Double.isNaN(last)) {
                outputs.add(new Output(search.print(way, words.get(0).form()), way.weight + last));
            }
        }
        WeightOrder.sort(outputs, Output::weight);
        return outputs;
    }

    private void read(WordSymbols word) {
        List<Way> atStart = ways;
        for (int i = 0; i < word.symbols().length; i++) {
            read(word.symbols()[i], word.texts()[i]);
            slide();
            if (word.symbols()[i] == WordSymbols.SLASH) {
                atStart.forEach(this::add);
            }
        }
    }

    private void read(int symbol, @Nullable String tag) {
        int[] inputs = graph.inputsFor(symbol);
        int copier = tag != null ? graph.wildcards.anyTag() : symbol > 0 ? graph.wildcards.anyCharacter() : 0;
        List<Way> before = ways;
        ways = new ArrayList<>();
        for (Way way : before) {
            for (int i = 0; i < inputs.length; i++) {
                boolean inexact = way.inexact || i > 0;
                graph.follow(
                        way.place,
                        inputs[i],
                        (output, weight, target) -> add(
                                output == copier && copier != 0
                                        ? new Way(target, symbol, tag, way, way.weight + weight, inexact)
                                        : new Way(target, output, tagOf(output), way, way.weight + weight, inexact)));
            }
        }
    }

    /** Adds, breadth first, the ways along arcs without input. One that writes nothing either weighs nothing. */
    private void slide() {
        for (int i = 0; i < ways.size(); i++) {
            Way way = ways.get(i);
            graph.follow(
                    way.place,
                    0,
                    (output, weight, target) -> add(new Way(
                            target, output, tagOf(output), way, way.weight + (output == 0 ? 0 : weight), way.inexact)));
        }
    }

    private void add(Way way) {
        if (ways.size() == MOST_WAYS) {
            throw new InputException(
                    "The separable entries match some words in more than " + MOST_WAYS + " ways.",
                    "Look for wildcards that follow one another, or an expression that repeats something empty.");
        }
        ways.add(way);
    }

    private @Nullable String tagOf(int symbol) {
        return symbol < 0 ? graph.alphabet.tag(symbol) : null;
    }

    private String print(Way last, String firstWord) {
        boolean copiesCase = last.inexact && !options.dictionaryCase();
        boolean allCapitals = copiesCase && firstWord.length() > 1 && LetterCase.isCapital(firstWord.charAt(1));
        Deque<Way> steps = new ArrayDeque<>();
        for (Way way = last; way != null; way = way.previous) {
            steps.push(way);
        }
        StringBuilder text = new StringBuilder();
        for (Way step : steps) {
            if (step.tag != null) {
                text.append(options.hasReadings() ? withReadings(step.tag) : step.tag);
            } else if (step.symbol > 0) {
                text.append(Escapes.isReserved(step.symbol) ? "\\" : "")
                        .appendCodePoint(allCapitals ? Unicode.upper(step.symbol) : step.symbol);
            }
        }
        int first = !text.isEmpty() && text.charAt(0) == '~' ? 1 : 0;
        if (copiesCase && LetterCase.isCapital(firstWord.charAt(0)) && first < text.length()) {
            text.setCharAt(first, (char) Unicode.upper(text.charAt(first)));
        }
        return text.toString();
    }

    private static String withReadings(String tag) {
        return tag.equals(Wildcards.SLASH) ? "/" : tag.replace("/", "\\/");
    }
}
