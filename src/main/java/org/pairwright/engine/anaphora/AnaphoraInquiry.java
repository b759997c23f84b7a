package org.pairwright.engine.anaphora;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.engine.whynot.PatternInquiry;
import org.pairwright.engine.whynot.PatternItem;

/** Why a parameter took no anaphor, or a markable gave no score. */
final class AnaphoraInquiry extends PatternInquiry {
    private final AnaphoraStage stage;

    AnaphoraInquiry(AnaphoraStage stage, RuleRef rule, List<Token> input) {
        super(stage, rule, input);
        this.stage = stage;
    }

    @Override
    protected List<List<PatternItem>> patterns(RuleRef rule, List<String> forms) {
        List<ContextWord> words = forms.stream().map(stage::word).toList();
        Stream<List<PatternItem>> ofParameter = stage.rules.parameters().stream()
                .filter(parameter -> parameter.ref().equals(rule))
                .map(parameter -> List.of(new Item("the anaphor", parameter.anaphors(), words)));
        Stream<List<PatternItem>> ofMarkable = stage.rules.markables().stream()
                .filter(markable -> markable.ref().equals(rule))
                .flatMap(markable -> markable.patterns().stream())
                .map(pattern -> pattern.categories().stream()
                        .map(stage.rules.categories()::get)
                        .<PatternItem>map(category -> new Item(
                                category.name(),
                                category.tests(),
                                words.stream().map(word -> word.asAnaphor).toList()))
                        .toList());
        return Stream.concat(ofParameter, ofMarkable).toList();
    }

    @Override
    protected String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses) {
        List<RuleRef> parameters = stage.rules.parameters().stream()
                .map(AnaphoraRules.Parameter::ref)
                .toList();
        if (!parameters.contains(rule)) {
            return "no anaphor that it scores for weighed one of these words by this pattern";
        }
        return uses.stream()
                .filter(use -> use.from() == from && parameters.contains(use.rule()))
                .findFirst()
                .map(use -> use.rule().readable() + " fits too, and Apertium tries it first")
                .orElse("the first word of a text, a delimiter and a word without a translation are never anaphors");
    }

    private record Item(String name, List<WordCondition> tests, List<ContextWord> words) implements PatternItem {
        @Override
        public boolean isFocus() {
            return false;
        }

        @Override
        public BitSet after(BitSet starts) {
            BitSet ends = new BitSet();
            starts.stream()
                    .filter(at -> at < words.size() && words.get(at).fits(tests))
                    .forEach(at -> ends.set(at + 1));
            return ends;
        }

        @Override
        public Mismatch mismatch(int word) {
            return WordCondition.mismatch(word, tests, words.get(word).tags, words.get(word).caselessLemma);
        }
    }
}
