package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Once;

/** A grammar's rules in the order of running, with what the whole grammar needs of a run. */
final class PreparedGrammar {
    final Grammar grammar;
    final ApertiumRelease release;
    /** Those before the sections, those of each section, and those after. */
    final PreparedRule[] steps;
    /** Where the sections begin among the steps, and then where each ends. */
    final int[] sectionEnds;

    final int[] traits;
    final SetIndex sets;
    final LostSets lostSets;
    final RuleGuards guards;
    /** For input with tags on its word forms. */
    final Once<RuleGuards> guardsWithWordformTags;
    /** Whether rules change readings in other ways than by dropping some. */
    final boolean edits;
    /** Whether anything looks at readings that were dropped. */
    final boolean keepsDropped;

    final boolean protects;
    /** Whether some rules change things without making CG-3 try again what it has tried, so that we must know just
     * what that is. */
    final boolean tracksTries;

    final boolean usesDependencies;
    final boolean usesRelations;
    /** Whether anything looks at all the parts of a reading as one. */
    final boolean flattens;
    /** The number of a set. */
    final int openingParentheses;

    final boolean usesVariables;

    PreparedGrammar(Grammar grammar, ApertiumRelease release) {
        this.grammar = grammar;
        this.release = release;
        SetTraits used = new SetTraits(grammar);
        PreparedTests probes = new PreparedTests(grammar, used);
        List<Rule> order = inOrder(grammar.rules());
        steps = new PreparedRule[order.size()];
        Set<RuleType> types = EnumSet.noneOf(RuleType.class);
        IntArrayList ends = new IntArrayList();
        boolean ignores = false;
        boolean protecting = false;
        boolean unsafe = false;
        boolean unmaps = false;
        for (Rule rule : grammar.rules()) {
            ignores |= rule.has(RuleFlag.IGNORED);
            protecting |= rule.type() == RuleType.PROTECT;
            unmaps |= rule.type() == RuleType.UNMAP || rule.has(RuleFlag.UNMAPLAST);
            unsafe |= rule.has(RuleFlag.UNSAFE);
        }
        protects = protecting;
        int section = -1;
        for (int i = 0; i < steps.length; i++) {
            Rule rule = order.get(i);
            // A section without rules still runs those before it once more.
            for (; section < Math.min(rule.section(), grammar.rules().size()); section++) {
                ends.add(i);
            }
            if (rule.section() == Rule.AFTER_SECTIONS && ends.size() == section + 1) {
                ends.add(i);
            }
            steps[i] = step(rule, i, used, probes, types, 0);
        }
        if (ends.size() == section + 1) {
            ends.add(steps.length);
        }
        sectionEnds = ends.toIntArray();
        used.use(grammar.settings().delimiters());
        used.use(grammar.settings().softDelimiters());
        grammar.staticSets().values().forEach(used::use);
        List<List<Tag>> opening = new ArrayList<>();
        for (String tag : grammar.settings().parentheses().keySet()) {
            opening.add(List.of(Tag.plain(tag)));
        }
        openingParentheses = used.add(opening).number();
        boolean flattening = false;
        boolean takesChildren = false;
        for (PreparedTest probe : probes.all()) {
            flattening |= probe.subReading == ContextCondition.ANY_SUB_READING;
        }
        for (Rule rule : grammar.rules()) {
            takesChildren |= rule.has(RuleFlag.WITHCHILD)
                    || (rule.type().rearranges() && (rule.children() != null || rule.destinationChildren() != null));
            flattening |= rule.subReading() == ContextCondition.ANY_SUB_READING;
        }
        flattens = flattening;
        traits = used.all();
        sets = new SetIndex(used, grammar.settings().mappingPrefix());
        BitSet lookedUpAgain = new BitSet();
        boolean looksUpAgain = !opening.isEmpty() || types.stream().anyMatch(RuleType::rearranges);
        for (PreparedRule step : looksUpAgain ? steps : new PreparedRule[0]) {
            if (step.rule.subReading() != 0) {
                lookedUpAgain.set(step.target);
            }
        }
        BitSet selecting = new BitSet();
        for (PreparedRule step : protects ? steps : new PreparedRule[0]) {
            if (step.type == RuleType.SELECT) {
                selecting.set(step.target);
            }
        }
        lostSets = new LostSets(
                probes.all(), lookedUpAgain, selecting, traits, unmaps, types.contains(RuleType.RESTORE), release);
        tracksTries = types.stream().anyMatch(RuleType::moves)
                || types.contains(RuleType.REMPARENT)
                || types.contains(RuleType.SWITCHPARENT);
        guards = new RuleGuards(steps, traits, lostSets, tracksTries, false);
        guardsWithWordformTags = new Once<>(() -> new RuleGuards(steps, traits, lostSets, tracksTries, true));
        keepsDropped = ignores
                || types.contains(RuleType.RESTORE)
                || probes.have(Position.DELETED)
                || probes.have(Position.DELAYED);

        usesVariables = IntStream.of(traits).anyMatch(found -> found >= 0 && (found & SetTraits.VOLATILE) != 0);

        usesDependencies = takesChildren
                || grammar.settings().attachesAdded()
                || probes.have(Position.PARENT)
                || probes.have(Position.CHILD)
                || probes.have(Position.SIBLING)
                || !Collections.disjoint(
                        types,
                        List.of(RuleType.SETPARENT, RuleType.SETCHILD, RuleType.SPLITCOHORT, RuleType.MERGECOHORTS));
        usesRelations = probes.haveRelations() || types.stream().anyMatch(RuleType::relates);
        edits = !EnumSet.of(RuleType.SELECT, RuleType.REMOVE, RuleType.IFF).containsAll(types) || unsafe;
    }

    private static List<Rule> inOrder(List<Rule> rules) {
        List<Rule> before = new ArrayList<>(rules.size());
        List<Rule> within = new ArrayList<>(rules.size());
        List<Rule> after = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.section() != Rule.NULL_SECTION) {
                (rule.section() >= 0 ? within : rule.section() == Rule.BEFORE_SECTIONS ? before : after).add(rule);
            }
        }
        before.addAll(within);
        before.addAll(after);
        return before;
    }

    private PreparedRule step(
            Rule rule, int index, SetTraits used, PreparedTests probes, Set<RuleType> types, int depth) {
        types.add(rule.type());
        PreparedRule step = new PreparedRule(rule, index, used, probes, protects);
        for (int i = 0; i < step.body.length; i++) {
            step.body[i] = step(rule.body().get(i), -1, used, probes, types, depth + 1);
        }
        return step;
    }
}
