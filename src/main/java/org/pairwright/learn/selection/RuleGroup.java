package org.pairwright.learn.selection;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.InputException;

/**
 * The rules behind one candidate in Review, which stand or fall together. It is stored as the proposal's payload.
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

    static RuleGroup of(RuleProposal proposal) {
        try {
            if (JSON.readTree(proposal.payload()).path("version").asInt() > VERSION) {
                throw new InputException("A newer Pairwright learnt this rule.", "Upgrade to use it.");
            }
            return JSON.readValue(proposal.payload(), RuleGroup.class);
        } catch (JacksonException e) {
            throw new InputException("The stored rule is damaged.", "Learn the rules again.");
        }
    }

    RuleGroup withEntry(EntryProposal needed) {
        return new RuleGroup(version, rules, today, List.of(needed.source(), needed.target(), needed.tags()));
    }

    Headword word() {
        return rules.get(0).word();
    }

    RuleProposal proposal(String context, String origin) {
        return new RuleProposal(
                word().lemma(),
                rules.get(0).translation(),
                word().category(),
                context,
                JSON.valueToTree(this).toString(),
                origin);
    }

    /** Whether the linguist has edited it, so that the corpus's counts are not its own. */
    boolean isEdited() {
        return rules.get(0).seen() == 0;
    }

    /** The same with another word, translation and contexts. A new default keeps no exceptions, unless only its translation is new. */
    RuleGroup edited(Headword other, String translation, Optional<String> contexts) {
        LearntRule first = rules.get(0);
        List<Context> known = rules.stream().map(LearntRule::context).toList();
        List<LearntRule> changed = contexts.isEmpty()
                ? rules
                : Stream.of(contexts.get().split("\\|", -1))
                        .filter(text -> !text.strip().equals(ContextText.MORE))
                        .map(text -> new LearntRule(
                                other, ContextText.parse(text, known), first.translation(), first.weight(), 0, 0))
                        .distinct()
                        .toList();
        if (changed.isEmpty()) {
            throw new InputException(
                    "The rule has no context left.", "Write one, or none at all for the word's default.");
        }
        return of(
                changed.stream()
                        .map(rule -> new LearntRule(
                                other,
                                rule.context().of(other),
                                rule.translation().equals(first.translation()) ? translation : rule.translation(),
                                rule.weight(),
                                0,
                                0))
                        .toList(),
                today);
    }

    Optional<EntryProposal> neededEntry(String origin) {
        return entry.isEmpty()
                ? Optional.empty()
                : Optional.of(new EntryProposal(entry.get(0), entry.get(1), entry.get(2), origin));
    }

    /** What the comments of a candidate's rules begin with. */
    static String mark(RuleProposal proposal) {
        return RuleText.ACCEPTED + proposal.readable() + "; ";
    }

    /** A new translation is removed wherever no context selects it, which leaves the other places as they were. */
    List<SelectionRule> written(RuleProposal proposal, RuleWeights own) {
        List<SelectionRule> written = new ArrayList<>();
        rules.forEach(rule -> written.add(
                RuleText.written(rule, own, mark(proposal) + (isEdited() ? "edited in Review" : rule.evidence()))));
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
