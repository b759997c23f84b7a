package org.pairwright.learn.selection;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.InputException;

/**
 * The rules behind one candidate in Review, which stand or fall together. It is stored as the proposal's detail.
 *
 * @param today the translation that the pair mostly gave when they were learnt
 * @param entry the source, target and tags of the entry that must come with them, where the dictionary lacks their translation
 */
record RuleGroup(int version, List<LearntRule> rules, String today, List<String> entry) {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    RuleGroup {
        rules = List.copyOf(rules);
        entry = List.copyOf(entry);
    }

    static RuleGroup of(List<LearntRule> rules, String today) {
        return new RuleGroup(VERSION, rules, today, List.of());
    }

    static RuleGroup of(Proposal proposal) {
        try {
            if (JSON.readTree(proposal.detail()).path("version").asInt() > VERSION) {
                throw new InputException("A newer Pairwright learnt this rule.", "Upgrade to use it.");
            }
            return JSON.readValue(proposal.detail(), RuleGroup.class);
        } catch (JacksonException e) {
            throw new InputException("The stored rule is damaged.", "Learn the rules again.");
        }
    }

    RuleGroup withEntry(Proposal needed) {
        return new RuleGroup(version, rules, today, List.of(needed.source(), needed.target(), needed.tags()));
    }

    Headword word() {
        return rules.get(0).word();
    }

    Proposal proposal(String context, String origin) {
        return Proposal.rule(word().lemma(), rules.get(0).translation(), word().category(), context, origin)
                .withDetail(JSON.valueToTree(this).toString());
    }

    Optional<Proposal> neededEntry(String origin) {
        return entry.isEmpty()
                ? Optional.empty()
                : Optional.of(Proposal.entry(entry.get(0), entry.get(1), entry.get(2), origin));
    }

    /** What the comments of a candidate's rules begin with. */
    static String mark(Proposal proposal) {
        return RuleText.ACCEPTED + proposal.readable() + "; ";
    }

    /** A new translation is removed wherever no context selects it, which leaves the other places as they were. */
    List<SelectionRule> written(Proposal proposal, RuleWeights own) {
        List<SelectionRule> written = new ArrayList<>();
        rules.forEach(rule -> written.add(RuleText.written(rule, own, mark(proposal) + rule.evidence())));
        if (!entry.isEmpty()) {
            SelectionRule.Word removal =
                    SelectionRule.Word.removing(word().shape(), new Shape(proposal.target(), null));
            written.add(new SelectionRule(
                    mark(proposal) + "nowhere else", RuleText.scaled(word(), 0, own), List.of(removal)));
        }
        return written;
    }

    /** The rules that lift these to the linguist's default. A word's candidates share them. */
    List<SelectionRule> levelling(RuleWeights own) {
        return translations().stream()
                .flatMap(translation ->
                        RuleText.levelling(word(), translation, own, levellingMark(translation)).stream())
                .toList();
    }

    List<String> levellingMarks() {
        return translations().stream().map(this::levellingMark).toList();
    }

    private String levellingMark(String translation) {
        return RuleText.ACCEPTED + word().lemma() + " = " + translation + " (" + word().category() + "): ";
    }

    private List<String> translations() {
        return rules.stream().map(LearntRule::translation).distinct().toList();
    }
}
