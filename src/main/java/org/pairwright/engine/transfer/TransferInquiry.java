package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.whynot.PatternInquiry;
import org.pairwright.engine.whynot.PatternItem;

/** Why a transfer rule did not fire. The longest match from the left takes its words from all others. */
final class TransferInquiry extends PatternInquiry {
    private final TransferRules rules;
    private final Memo<InputWord> entries;

    TransferInquiry(RuleStage stage, RuleRef rule, List<Token> input, TransferRules rules, Memo<InputWord> entries) {
        super(stage, rule, input);
        this.rules = rules;
        this.entries = entries;
    }

    @Override
    protected List<List<PatternItem>> patterns(RuleRef ref, List<String> words) {
        TransferRule rule = rules.rule(ref.index());
        List<InputWord> read = words.stream().map(entries::get).toList();
        return List.of(IntStream.range(0, rule.pattern().size())
                .<PatternItem>mapToObj(i -> new CategoryItem(
                        rule.categories().get(i), rule.pattern().get(i), rules, read))
                .toList());
    }

    @Override
    protected String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses) {
        return uses.stream()
                .filter(use -> use.applied()
                        && use.from() <= from
                        && from < use.from() + use.matched().size())
                .findFirst()
                .flatMap(taker -> takenBy(taker, rule, from, to))
                .orElseGet(() -> notTried(from, uses));
    }

    private static Optional<String> takenBy(RuleUse taker, RuleRef rule, int from, int to) {
        String name = taker.rule().readable();
        if (taker.from() < from) {
            return Optional.of(name + " began further left, and had already taken " + RuleUse.quoted(taker.matched()));
        }
        int longer = taker.from() + taker.matched().size() - to;
        if (longer > 0) {
            return Optional.of(name + " matches more words: " + RuleUse.quoted(taker.matched()));
        }
        return longer == 0 && taker.rule().number() < rule.number()
                ? Optional.of(name + " is as long and comes first")
                : Optional.empty();
    }

    private static String notTried(int from, List<RuleUse> uses) {
        return uses.stream()
                .filter(use -> use.ran() && !use.applied() && use.from() == from)
                .findFirst()
                .map(use -> use.rule().readable()
                        + " rejected these words, and Apertium then tried no rule with the same pattern")
                .orElse("Apertium did not try it there; the compiled patterns may be older than the rule");
    }
}
