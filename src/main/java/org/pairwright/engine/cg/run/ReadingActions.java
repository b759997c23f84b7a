package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.ApertiumRelease;

/** The rules that change a word's readings. */
final class ReadingActions {
    private final GrammarRunState state;
    private final SetMatcher sets;
    private final TagMatcher tags;

    ReadingActions(GrammarRunState state, SetMatcher sets) {
        this.state = state;
        this.sets = sets;
        tags = sets.tags();
    }

    /** Where the rule puts the readings that it drops, or looks for those to restore. */
    static List<CohortReading> dropped(PreparedRule step, Cohort cohort) {
        Cohort.Rest rest = cohort.rest();
        return step.has(RuleFlag.DELAYED) ? rest.delayed : step.has(RuleFlag.IGNORED) ? rest.ignored : rest.deleted;
    }

    boolean edit(PreparedRule step, List<MatchScope> passed) {
        boolean acted = false;
        int from = 0;
        for (int to = 1; to <= passed.size(); to++) {
            if (to == passed.size()
                    || passed.get(to).subject() != passed.get(from).subject()) {
                acted |= edit(step, passed.get(from).subject(), passed.subList(from, to));
                from = to;
            }
        }
        return acted;
    }

    private boolean edit(PreparedRule step, Cohort cohort, List<MatchScope> matches) {
        WordState word = cohort.word;
        long which = 0;
        boolean lasting = step.hasFixedLists;
        for (MatchScope match : matches) {
            which |= 1L << match.active;
            lasting &= match.attached == null;
        }
        WordState.Change change = lasting ? word.known(step.rule.number(), which) : null;
        if (change == null) {
            WordDraft draft = new WordDraft(word);
            boolean counts = false;
            for (MatchScope match : step.type == RuleType.APPEND ? matches.subList(0, 1) : matches) {
                counts |= editOne(step, match, cohort, draft);
            }
            WordState result = state.finish(draft);
            change = word.change(
                    step.rule.number(), which, isSame(word, result) ? word : result, draft.added, counts, lasting);
        }
        if (change.result() != word) {
            state.edit(cohort, change.result(), change.added());
            if (cohort.lost != null) {
                state.forgetting.find(cohort, reread(word, change.result(), step, change.added()));
            }
        }
        boolean protecting = step.type == RuleType.PROTECT || step.type == RuleType.UNPROTECT;
        state.changes +=
                !protecting && (change.result() != word || !change.added().isEmpty()) ? 1 : 0;
        state.counts |= change.counts();
        return change.result() != word;
    }

    /** The tags that CG-3 takes note of in an edit: those added, and for some rules all those of a changed reading. */
    private static List<InternedTag> reread(
            WordState before, WordState after, PreparedRule step, List<InternedTag> added) {
        List<InternedTag> tags = new ArrayList<>(added);
        boolean whole = step.type == RuleType.SUBSTITUTE || step.type == RuleType.REPLACE || step.type == RuleType.COPY;
        for (int i = 0; whole && i < after.list.length; i++) {
            CohortReading part = after.list[i].part(step.rule.subReading());
            CohortReading old = i < before.list.length ? before.list[i].part(step.rule.subReading()) : null;
            if (part != null && (old == null || !Arrays.equals(old.tags, part.tags))) {
                Collections.addAll(tags, part.tags);
            }
        }
        return tags;
    }

    private static boolean isSame(WordState one, WordState other) {
        boolean same = one.list.length == other.list.length;
        for (int i = 0; same && i < one.list.length; i++) {
            for (CohortReading a = one.list[i], b = other.list[i]; a != null && b != null; a = a.sub, b = b.sub) {
                same &= Arrays.equals(a.tags, b.tags)
                        && a.isMapped == b.isMapped
                        && a.isProtected == b.isProtected
                        && a.isHidden == b.isHidden;
            }
        }
        return same;
    }

    /** Says whether that counts as a change. */
    private boolean editOne(PreparedRule step, MatchScope match, Cohort cohort, WordDraft word) {
        int index = match.attached == null ? match.active : match.attachedReading;
        if (index < 0 && state.plan.release == ApertiumRelease.V3_8) {
            return false;
        }
        if (index < 0 || index >= cohort.word.list.length) {
            throw state.actsOnWordform();
        }
        ReadingDraft main = word.readings.get(index);
        ReadingDraft reading = main;
        CohortReading original = cohort.word.list[index];
        CohortReading part = match.attached != null || step.rule.subReading() == ContextCondition.ANY_SUB_READING
                ? original
                : original.part(step.rule.subReading());
        for (; original != part && original.sub != null && reading.sub != null; original = original.sub) {
            reading = reading.sub;
        }
        int before = reading.ownHash();
        int count = word.readings.size();
        switch (step.type) {
            case ADD, MAP -> {
                add(step, reading, symbols(step, match), word, match, cohort, step.type == RuleType.MAP);
                reading.isMapped |= step.type == RuleType.MAP;
            }
            case REPLACE -> replace(reading, symbols(step, match), word);
            case SUBSTITUTE -> substitute(step, reading, word, match, cohort);
            case APPEND -> {
                append(symbols(step, match), word);
                return true;
            }
            case COPY -> copy(step, main, word, match, cohort);
            case UNMAP -> {
                return unmap(reading);
            }
            default -> reading.isProtected = step.type == RuleType.PROTECT;
        }
        return reading.ownHash() != before
                || (word.readings.size() != count
                        && (step.type == RuleType.COPY || state.plan.release == ApertiumRelease.V3_8));
    }

    private List<InternedTag> symbols(PreparedRule step, MatchScope match) {
        return tags.symbols(requireNonNull(step.rule.tags()), match);
    }

    /** The reading's own tags that a list means, in the list's order. */
    private List<InternedTag> present(TagSet list, ReadingDraft draft, Cohort cohort, MatchScope match) {
        CohortReading reading = state.vocabulary.finish(draft);
        List<InternedTag> found = new ArrayList<>();
        for (Tag tag : tags.resolved(list, match)) {
            InternedTag own = tag.isPlain()
                    ? reading.has(tag.text()) ? state.vocabulary.symbol(tag.text()) : null
                    : tag.kind() == Tag.Kind.ANY_WORDFORM
                            ? draft.tags.stream()
                                    .filter(other -> other.isWordform)
                                    .findFirst()
                                    .orElse(null)
                            : tags.find(tag, reading, cohort, match, false);
            if (own != null) {
                found.add(own);
            }
        }
        return found;
    }

    private void add(
            PreparedRule step,
            ReadingDraft reading,
            List<InternedTag> added,
            WordDraft word,
            MatchScope match,
            Cohort cohort,
            boolean closes) {
        reading.isHidden = false;
        word.added.addAll(added);
        TagSet beside = step.rule.children();
        List<InternedTag> spot = beside == null ? List.of() : present(beside, reading, cohort, match);
        int at = beside == null ? -1 : Collections.indexOfSubList(reading.tags, spot);
        at += at >= 0 && step.has(RuleFlag.AFTER) ? spot.size() : 0;
        if (at < 0 || at >= reading.tags.size()) {
            word.addAll(reading, added, closes);
            return;
        }
        List<InternedTag> upToAny = upToAny(added);
        reading.tags.addAll(at, upToAny.stream().filter(tag -> !tag.isMapping).toList());
        reading.reread();
        word.map(reading, upToAny.stream().filter(tag -> tag.isMapping).toList(), closes);
    }

    /** A {@code *} stands for nothing, and ends the list. */
    private static List<InternedTag> upToAny(List<InternedTag> tags) {
        return tags.stream().takeWhile(tag -> !tag.text.equals("*")).toList();
    }

    private static void replace(ReadingDraft reading, List<InternedTag> added, WordDraft word) {
        InternedTag baseform = reading.baseform;
        reading.isHidden = false;
        reading.tags.clear();
        reading.tags.add(word.wordform);
        if (baseform != null) {
            reading.tags.add(baseform);
        }
        reading.reread();
        word.added.addAll(added);
        word.addAll(reading, added, true);
    }

    /** One tag is replaced wherever it stands. Several are all taken away, and replaced where the last one stood. */
    private void substitute(PreparedRule step, ReadingDraft reading, WordDraft word, MatchScope match, Cohort cohort) {
        List<InternedTag> taken = present(requireNonNull(step.rule.otherTags()), reading, cohort, match);
        int last = reading.tags.size() - 1;
        while (last >= 0 && !taken.contains(reading.tags.get(last))) {
            last--;
        }
        if (last < 0) {
            List<Tag> sought = step.rule.otherTags().tags();
            if (state.plan.release == ApertiumRelease.V3_9
                    && sought.size() == 1
                    && sought.get(0).kind() == Tag.Kind.ANY) {
                List<InternedTag> appended = upToAny(symbols(step, match));
                reading.isHidden = false;
                word.added.addAll(appended);
                word.addAll(reading, appended, true);
            }
            return;
        }
        List<InternedTag> added = upToAny(symbols(step, match));
        List<InternedTag> mappings = new ArrayList<>();
        List<InternedTag> old = List.copyOf(reading.tags);
        reading.tags.clear();
        for (int i = 0; i < old.size() && reading.tags.size() <= WordDraft.MOST; i++) {
            if (!taken.contains(old.get(i))) {
                reading.tags.add(old.get(i));
            } else if (i == last || taken.size() == 1) {
                added.forEach(tag -> (tag.isMapping ? mappings : reading.tags).add(tag));
            }
        }
        reading.isHidden = false;
        reading.baseform = taken.contains(reading.baseform) ? null : reading.baseform;
        reading.reread();
        word.added.addAll(added);
        word.map(reading, mappings, true);
        added.stream().filter(tag -> tag.isWordform).reduce((a, b) -> b).ifPresent(wordform -> rename(word, wordform));
    }

    private static void rename(WordDraft word, InternedTag wordform) {
        if (!wordform.equals(word.wordform)) {
            for (ReadingDraft reading : word.readings) {
                reading.remove(word.wordform);
                reading.add(wordform);
            }
            word.wordform = wordform;
        }
    }

    private void append(List<InternedTag> added, WordDraft word) {
        for (List<InternedTag> own : byBaseform(added, state)) {
            ReadingDraft reading = word.begin();
            word.addAll(reading, own, false);
            word.readings.add(reading);
        }
        word.added.addAll(added);
        if (word.readings.size() > 1) {
            word.readings.removeIf(reading -> reading.isHidden);
        }
    }

    /** Cuts a list into readings, each of which begins with its lemma. */
    static List<List<InternedTag>> byBaseform(List<InternedTag> tags, GrammarRunState state) {
        List<List<InternedTag>> readings = new ArrayList<>();
        for (InternedTag tag : tags) {
            if (tag.isBaseform) {
                readings.add(new ArrayList<>());
            } else if (readings.isEmpty()) {
                throw state.failure(
                        "has the tag " + tag.text + " before any lemma", "Begin each reading with a lemma in quotes.");
            }
            readings.get(readings.size() - 1).add(tag);
        }
        return readings;
    }

    private void copy(PreparedRule step, ReadingDraft main, WordDraft word, MatchScope match, Cohort cohort) {
        ReadingDraft copy = new ReadingDraft(main);
        word.readings.add(copy);
        if (step.rule.otherTags() != null) {
            List<InternedTag> taken = tags.symbols(step.rule.otherTags(), match);
            taken.addAll(present(step.rule.otherTags(), copy, cohort, match));
            for (ReadingDraft part = copy; part != null; part = part.sub) {
                taken.forEach(part::remove);
            }
        }
        add(step, copy, upToAny(symbols(step, match)), word, match, cohort, true);
        copy.reread();
    }

    private static boolean unmap(ReadingDraft reading) {
        boolean changes = reading.isMapped || reading.mapping != null;
        if (reading.mapping != null) {
            reading.isHidden = false;
            reading.remove(reading.mapping);
        }
        reading.isMapped = false;
        return changes;
    }

    /** The stand-in for a word without readings is printed once a rule has acted on it. */
    void reveal(Cohort cohort) {
        WordDraft word = new WordDraft(cohort.word);
        word.readings.get(0).isHidden = false;
        state.edit(cohort, state.finish(word), List.of());
    }

    void unmap(Cohort cohort, int reading) {
        WordDraft word = new WordDraft(cohort.word);
        if (unmap(word.readings.get(reading))) {
            state.edit(cohort, state.finish(word), List.of());
            state.changes++;
            state.counts = true;
        }
    }

    boolean restore(PreparedRule step, MatchScope match) {
        Cohort cohort = match.subject();
        List<CohortReading> all = new ArrayList<>(Arrays.asList(cohort.word.list));
        for (Iterator<CohortReading> left = dropped(step, cohort).iterator(); left.hasNext(); ) {
            CohortReading reading = left.next();
            if (sets.matches(requireNonNull(step.rule.tags()), reading, cohort, match, false)) {
                left.remove();
                all.add(reading);
            }
        }
        if (all.size() == cohort.word.list.length) {
            return false;
        }
        state.edit(cohort, state.vocabulary.withReadings(cohort.word, all.toArray(new CohortReading[0])), List.of());
        state.changes++;
        state.counts = true;
        return true;
    }
}
