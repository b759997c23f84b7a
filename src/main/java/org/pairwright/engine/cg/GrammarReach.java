package org.pairwright.engine.cg;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.run.GrammarRunner;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;

/** The runs with a word that the target of a changed rule may fit, at any point of the run. */
final class GrammarReach implements Reach {
    /** These make a word of the tags of others. */
    private static final Set<RuleType> MIXING = EnumSet.of(
            RuleType.MERGECOHORTS, RuleType.SPLITCOHORT, RuleType.ADDCOHORT_AFTER, RuleType.ADDCOHORT_BEFORE);

    private final Memo<Boolean> isReached;

    private GrammarReach(GrammarRunner runner, List<Rule> changed, Set<String> added) {
        isReached = new Memo<>(form -> {
            Set<String> tags = runner.tagsOf(form);
            Map<TagSet, Boolean> known = new HashMap<>();
            return changed.stream()
                    .anyMatch(rule -> mayFit(rule.target(), tag -> tags.contains(tag) || added.contains(tag), known));
        });
    }

    static Reach between(GrammarRunner before, GrammarRunner after) {
        Map<Object, Integer> numbers = new HashMap<>();
        RuleMeanings was = new RuleMeanings(before.grammar(), numbers);
        RuleMeanings now = new RuleMeanings(after.grammar(), numbers);
        if (!was.ofWhole().equals(now.ofWhole())) {
            return EVERYWHERE;
        }
        List<Rule> changed = new ArrayList<>();
        for (AbstractDelta<Object> delta :
                DiffUtils.diff(was.ofRules(), now.ofRules()).getDeltas()) {
            changed.addAll(rulesOf(delta.getSource(), before.grammar()));
            changed.addAll(rulesOf(delta.getTarget(), after.grammar()));
        }
        if (changed.isEmpty()) {
            return NOWHERE;
        }
        // A word that no changed rule fits is changed only by the rules that both grammars have.
        Set<String> added = new HashSet<>(Set.of("<<<", ">>>"));
        for (Rule rule : after.grammar().rules()) {
            if (MIXING.contains(rule.type())
                    || rule.type().relates()
                    || rule.type() == RuleType.PROTECT
                    || (rule.tags() != null && !addTags(rule.tags(), added))) {
                return EVERYWHERE;
            }
        }
        return new GrammarReach(after, changed, added);
    }

    @Override
    public boolean includes(Run run) {
        Tape tape = run.input();
        for (int i = 0; i < tape.size(); i++) {
            if (tape.isWord(i) ? isReached.get(tape.text(i)) : tape.text(i).indexOf('^') >= 0) {
                return true;
            }
        }
        return false;
    }

    private static List<Rule> rulesOf(Chunk<Object> chunk, Grammar grammar) {
        return grammar.rules().subList(chunk.getPosition(), chunk.getPosition() + chunk.size());
    }

    /** False if the set has tags that are made as the rule runs. */
    private static boolean addTags(TagSet set, Set<String> added) {
        set.tags().forEach(tag -> added.add(tag.text()));
        return set.tags().stream().noneMatch(tag -> tag.kind() == Tag.Kind.VARSTRING)
                && set.operands().stream().allMatch(operand -> addTags(operand, added));
    }

    /** What is subtracted or unified, and any tag that is not plain, may go either way. */
    private static boolean mayFit(TagSet set, Predicate<String> mayHave, Map<TagSet, Boolean> known) {
        Boolean answer = known.get(set);
        if (answer != null) {
            return answer;
        }
        boolean any = set.entries().stream()
                .anyMatch(entry -> entry.stream().allMatch(tag -> !tag.isPlain() || mayHave.test(tag.text())));
        boolean group = false;
        for (int i = 0; i < set.operands().size(); i++) {
            TagSet.Operator operator =
                    i == 0 ? TagSet.Operator.OR : set.operators().get(i - 1);
            if (operator == TagSet.Operator.OR) {
                any |= group;
                group = mayFit(set.operands().get(i), mayHave, known);
            } else if (operator == TagSet.Operator.AND) {
                group &= mayFit(set.operands().get(i), mayHave, known);
            }
        }
        boolean may = any || group || set.kind() == TagSet.Kind.SAME_SUBSET || set.kind() == TagSet.Kind.SAME_TAG;
        known.put(set, may);
        return may;
    }
}
