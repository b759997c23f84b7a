package org.pairwright.engine.separable;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.dictionary.dix.Wildcards;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.engine.whynot.PatternInquiry;
import org.pairwright.engine.whynot.PatternItem;

/** Why an entry did not fire. Its wildcards and paradigms may span words, so the whole entry is one item. */
final class SeparableInquiry extends PatternInquiry {
    private static final int MOST_LISTED = 6;

    private final SeparableStage stage;

    SeparableInquiry(SeparableStage stage, RuleRef rule, List<Token> input) {
        super(stage, rule, input);
        this.stage = stage;
    }

    @Override
    protected List<List<PatternItem>> patterns(RuleRef rule, List<String> words) {
        return List.of(List.of(new WholeEntry(
                stage.dictionary.entries().get(rule.index() - 1).alone(),
                words.stream().map(form -> stage.word(form).symbols()).toList())));
    }

    @Override
    protected String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses) {
        return uses.stream()
                .filter(use -> use.applied()
                        && use.from() <= from
                        && from < use.from() + use.matched().size())
                .findFirst()
                .map(use -> use.rule().readable() + " had taken " + RuleUse.quoted(use.matched()))
                .orElse("a word-bound blank without a word, or the end of a block of text, stands between the words");
    }

    private record WholeEntry(SeparableEntry.Alone entry, List<WordSymbols> words) implements PatternItem {
        @Override
        public String name() {
            return "the entry";
        }

        @Override
        public boolean isFocus() {
            return true;
        }

        @Override
        public BitSet after(BitSet starts) {
            BitSet ends = new BitSet();
            starts.stream().forEach(start -> {
                EntryRecognizer.State state = entry.recognizer().start;
                for (int i = start; i < words.size() && !state.isDead(); i++) {
                    state = entry.recognizer().after(state, words.get(i));
                    if (state.isFinal()) {
                        ends.set(i + 1);
                    }
                }
            });
            return ends;
        }

        /** It is the closer for each symbol that the entry spells out, and a little for each word. */
        @Override
        public Mismatch mismatch(int first) {
            EntryRecognizer.State state = entry.recognizer().start;
            int closeness = 0;
            for (int i = first; i < words.size(); i++) {
                WordSymbols word = words.get(i);
                EntryRecognizer.State atStart = state;
                StringBuilder read = new StringBuilder();
                for (int at = 0; at < word.symbols().length; at++) {
                    int symbol = word.symbols()[at];
                    String text =
                            word.texts()[at] != null ? word.texts()[at] : symbol > 0 ? Character.toString(symbol) : "/";
                    EntryRecognizer.State next = entry.recognizer().step(state, symbol, atStart);
                    if (next.isDead()
                            && IntStream.of(word.symbols()).skip(at).noneMatch(later -> later == WordSymbols.SLASH)) {
                        return new Mismatch(
                                i,
                                closeness,
                                (read.isEmpty() ? "" : "after " + read + " ") + "it "
                                        + (symbol == WordSymbols.END
                                                ? "ends"
                                                : "has " + (symbol > 0 ? "\"" + text + "\"" : text))
                                        + " where the entry wants " + wanted(state));
                    }
                    int small = symbol > 0 ? Unicode.lower(symbol) : symbol;
                    closeness += symbol == WordSymbols.END
                                    || state.inputs().anyMatch(input -> input == symbol || input == small)
                            ? 1
                            : 0;
                    read.append(text);
                    state = next;
                }
            }
            return new Mismatch(words.size() - 1, closeness, "the text ends with it, and the entry wants another word");
        }

        private String wanted(EntryRecognizer.State state) {
            List<String> names =
                    state.inputs().mapToObj(this::nameOf).distinct().toList();
            return names.isEmpty()
                    ? "nothing more"
                    : names.stream()
                            .limit(MOST_LISTED)
                            .collect(Collectors.joining(" or ", "", names.size() > MOST_LISTED ? " or others" : ""));
        }

        private String nameOf(int input) {
            Wildcards wildcards = entry.graph().wildcards;
            if (input > 0) {
                return "\"" + Character.toString(input) + "\"";
            }
            if (wildcards.has(input)) {
                return input == wildcards.anyTag()
                        ? "a tag"
                        : input == wildcards.anyCharacter() ? "a letter" : "the end of the word";
            }
            String tag = entry.graph().alphabet.tag(input);
            return tag.equals(Wildcards.SLASH) ? "another reading" : tag;
        }
    }
}
