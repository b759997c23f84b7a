package org.pairwright.engine.separable;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.dictionary.dix.DixEntry;
import org.pairwright.engine.dictionary.dix.Wildcards;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.Once;

/** One entry of the source. The compiled dictionary has merged its entries, so this one is asked alone what it does. */
final class SeparableEntry {
    private static final int LONGEST_LABEL = 60;

    /** The entry matches so many words, and can write these outputs for them, the lightest first. */
    record Fit(SeparableEntry entry, int length, List<EntryOutputs.Output> outputs) {}

    /** The entry as a dictionary of its own. */
    record Alone(EntryGraph graph, EntryRecognizer recognizer) {}

    private final RuleRef ref;
    /** The small letters and tags that it spells out, which any words that it matches have in this order. */
    private final int[] spelt;

    private final Once<Alone> alone;

    SeparableEntry(DixEntry entry, int index, Alphabet alphabet) {
        ref = new RuleRef(entry.number(), label(entry, alphabet), entry.source().at(), index);
        Wildcards wildcards = Wildcards.of(alphabet);
        spelt = IntStream.of(entry.input())
                .filter(symbol -> symbol > 0
                        || !(wildcards.has(symbol) || alphabet.tag(symbol).equals(Wildcards.SLASH)))
                .map(SeparableEntry::small)
                .toArray();
        alone = new Once<>(() -> {
            EntryGraph graph = new EntryGraph(entry.alone().get());
            return new Alone(graph, new EntryRecognizer(graph));
        });
    }

    RuleRef ref() {
        return ref;
    }

    Alone alone() {
        return alone.get();
    }

    /** Its longest match that begins with the first of these words. */
    Optional<Fit> longestFit(List<WordSymbols> words, SeparableOptions options) {
        if (!isSpeltIn(words)) {
            return Optional.empty();
        }
        EntryRecognizer recognizer = alone().recognizer();
        EntryRecognizer.State state = recognizer.start;
        int length = 0;
        for (int i = 0; i < words.size(); i++) {
            state = recognizer.after(state, words.get(i));
            length = state.isFinal() ? i + 1 : length;
        }
        return length == 0
                ? Optional.empty()
                : Optional.of(
                        new Fit(this, length, EntryOutputs.of(alone().graph(), words.subList(0, length), options)));
    }

    private boolean isSpeltIn(List<WordSymbols> words) {
        int found = 0;
        for (WordSymbols word : words) {
            for (int symbol : word.symbols()) {
                found += found < spelt.length && spelt[found] == small(symbol) ? 1 : 0;
            }
        }
        return found == spelt.length;
    }

    private static int small(int symbol) {
        return symbol > 0 ? Unicode.lower(symbol) : symbol;
    }

    /** Its {@code lm}, its comment, or else the lemmas that it spells out. */
    private static String label(DixEntry entry, Alphabet alphabet) {
        String label = entry.source().attribute("lm", "");
        label = label.isBlank() ? entry.source().attribute("c", "") : label;
        if (label.isBlank()) {
            label = IntStream.of(entry.input())
                    .mapToObj(symbol -> symbol > 0
                            ? Character.toString(symbol)
                            : symbol == Wildcards.of(alphabet).anyCharacter() ? "…" : " ")
                    .collect(Collectors.joining());
        }
        label = label.strip().replaceAll("\\s+", " ");
        return label.codePointCount(0, label.length()) > LONGEST_LABEL
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : label;
    }
}
