package org.pairwright.engine.selection;

import java.util.List;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.whynot.PatternInquiry;
import org.pairwright.engine.whynot.PatternItem;

/** Why a selection rule did not fire. Rules take no words from each other. */
final class SelectionInquiry extends PatternInquiry {
    private final SelectionStage stage;
    private final SelectionRules rules;

    SelectionInquiry(SelectionStage stage, RuleRef rule, List<Token> input, SelectionRules rules) {
        super(stage, rule, input);
        this.stage = stage;
        this.rules = rules;
    }

    @Override
    protected List<List<PatternItem>> patterns(RuleRef rule, List<String> words) {
        return List.of(ContextItem.allOf(
                rules.rule(rule.index()), words.stream().map(stage::translated).toList()));
    }

    /** A rule counts once for each word that it ends at, however many ways it has to begin. */
    @Override
    protected boolean accountsFor(RuleUse use, int from, int to) {
        return use.from() == from || use.from() + use.matched().size() == to;
    }

    @Override
    protected String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses) {
        return "there was nothing to choose: it acts on no word here that has several translations";
    }
}
