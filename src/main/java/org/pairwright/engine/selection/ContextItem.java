package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.engine.whynot.PatternItem;
import org.pairwright.engine.whynot.WordPattern;

/** One item of a rule's context, set against the words of one text. */
record ContextItem(RuleContext context, List<TranslatedWord> words) implements PatternItem {
    /** A word that was tried against a {@code match}, and did not fit. */
    private record Miss(int word, WordPattern wanted) {}

    /** None for a rule that exists only compiled. */
    static List<PatternItem> allOf(RuleInfo rule, List<TranslatedWord> words) {
        return rule.context() instanceof RuleContext.Sequence context
                ? context.items().stream()
                        .<PatternItem>map(item -> new ContextItem(item, words))
                        .toList()
                : List.of();
    }

    @Override
    public String name() {
        return context.describe();
    }

    @Override
    public boolean isFocus() {
        return acts(context);
    }

    @Override
    public BitSet after(BitSet starts) {
        return walk(context, starts, miss -> {});
    }

    /** An item of several words is judged where it got furthest. */
    @Override
    public Mismatch mismatch(int word) {
        BitSet start = new BitSet();
        start.set(word);
        List<Miss> misses = new ArrayList<>();
        walk(context, start, misses::add);
        int furthest = misses.stream().mapToInt(Miss::word).max().orElse(-1);
        if (furthest < 0) {
            return new Mismatch(word, 0, "only the first word of the whole text can follow <begin/>");
        }
        if (furthest >= words.size()) {
            return new Mismatch(word, 0, "the text ends before the item does");
        }
        List<WordPattern> wanted = misses.stream()
                .filter(miss -> miss.word == furthest)
                .map(Miss::wanted)
                .distinct()
                .toList();
        return Mismatch.of(furthest, Reading.parse(words.get(furthest).source()), wanted);
    }

    private BitSet walk(RuleContext part, BitSet starts, Consumer<Miss> missed) {
        BitSet ends = new BitSet();
        if (part instanceof RuleContext.Word word) {
            starts.stream().forEach(at -> {
                if (at < words.size() && Arrays.binarySearch(words.get(at).sourcePatterns(), word.pattern()) >= 0) {
                    ends.set(at + 1);
                } else {
                    missed.accept(new Miss(at, word.wanted()));
                }
            });
        } else if (part instanceof RuleContext.Choice choice) {
            choice.branches().forEach(branch -> ends.or(walk(branch, starts, missed)));
        } else if (part instanceof RuleContext.Sequence sequence) {
            BitSet places = starts;
            for (RuleContext item : sequence.items()) {
                places = walk(item, places, missed);
            }
            ends.or(places);
        } else if (part instanceof RuleContext.Repeat repeat) {
            BitSet places = starts;
            for (int done = 0; done < repeat.most() && !places.isEmpty(); done++) {
                if (done >= repeat.least()) {
                    ends.or(places);
                }
                places = walk(repeat.body(), places, missed);
            }
            ends.or(places);
        } else {
            ends.set(0, starts.get(0));
        }
        return ends;
    }

    private static boolean acts(RuleContext part) {
        if (part instanceof RuleContext.Choice choice) {
            return choice.branches().stream().anyMatch(ContextItem::acts);
        }
        if (part instanceof RuleContext.Sequence sequence) {
            return sequence.items().stream().anyMatch(ContextItem::acts);
        }
        if (part instanceof RuleContext.Repeat repeat) {
            return acts(repeat.body());
        }
        return part instanceof RuleContext.Word word && word.action() != Actions.SKIP;
    }
}
