package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.model.TagSet.Kind;
import org.pairwright.engine.cg.model.TagSet.Operator;
import org.pairwright.source.InputException;

/** Makes a grammar's sets, and numbers them. Sets with the same contents are made once. */
final class SetPool {
    /** Of the entries of all lists together, which {@code +=} could otherwise make grow without bound. */
    private static final int MOST_ENTRIES = 5_000_000;

    /** Stands in for a set with a mistake, so that its uses raise none. */
    final TagSet broken = TagSet.list(0, "", List.of());

    private final CompileMessages findings;
    private final List<TagSet> sets = new ArrayList<>(List.of(broken));
    private final Map<Object, TagSet> byContents = new HashMap<>(1 << 12);
    private final BitSet unifying = new BitSet();
    private final BitSet varying = new BitSet();
    private int entryCount;

    /** The lists that also stand for one that is written otherwise. Which came first then matters. */
    final BitSet standIns = new BitSet();

    int timesStoodIn;

    SetPool(CompileMessages findings) {
        this.findings = findings;
    }

    List<TagSet> all() {
        return sets;
    }

    /** Whether it has {@code $$} or {@code &&} in it. */
    boolean unifies(TagSet set) {
        return unifying.get(set.number());
    }

    /** Whether it has a variable string in it. */
    boolean varies(TagSet set) {
        return varying.get(set.number());
    }

    /** @param blockers the entries marked with {@code ^} */
    TagSet list(String name, List<List<Tag>> entries, List<List<Tag>> blockers, Syntax where) {
        if (!blockers.isEmpty() && !entries.isEmpty()) {
            List<TagSet> both = List.of(list("", entries, List.of(), where), list("", blockers, List.of(), where));
            return combined(name, Kind.COMBINED, both, List.of(Operator.EXCEPT), where);
        }
        entryCount += entries.size();
        List<List<Tag>> arranged = ListEntries.arranged(entries);
        Long key = ListEntries.identity(arranged);
        TagSet set = byContents.get(key);
        if (set != null && !set.entries().equals(arranged)) {
            standIns.set(set.number());
            timesStoodIn++;
            if (!ListEntries.meanTheSame(set.entries(), arranged)) {
                findings.warning(
                        where,
                        "cg-comp mistakes this set for " + Notation.of(set, 80) + ", and uses that instead.",
                        "Remove any entry that has all the tags of another, or add one that matches nothing.");
            }
        } else if (set == null) {
            set = keep(key, TagSet.list(sets.size(), name, arranged), where);
            for (List<Tag> entry : set.specialEntries()) {
                for (int i = 0; i < entry.size(); i++) {
                    if (entry.get(i).kind() == Tag.Kind.VARSTRING) {
                        varying.set(set.number());
                    }
                }
            }
        }
        requireRoom(entryCount <= MOST_ENTRIES, where);
        return set;
    }

    TagSet combined(String name, Kind kind, List<TagSet> operands, List<Operator> operators, Syntax where) {
        // $$1:A and $$2:A unify apart.
        List<?> contents = List.of(
                kind,
                operands,
                kind == Kind.COMBINED ? operators : name.substring(0, ExpressionParser.prefixLength(name)));
        TagSet set = byContents.get(contents);
        if (set == null) {
            set = TagSet.of(sets.size(), name, kind, operands, operators);
            if (set.depth() > Grammar.DEEPEST) {
                findings.error(
                        where,
                        "Sets lie more than " + Grammar.DEEPEST + " deep within each other here.",
                        "Make one LIST of them.");
                return broken;
            }
            keep(contents, set, where);
            for (TagSet operand : operands) {
                unifying.set(set.number(), kind != Kind.COMBINED || unifies(set) || unifies(operand));
                varying.set(set.number(), varies(set) || varies(operand));
            }
        }
        return set;
    }

    private TagSet keep(Object contents, TagSet set, Syntax where) {
        requireRoom(sets.size() < Grammar.MOST_ITEMS, where);
        sets.add(set);
        byContents.put(contents, set);
        return set;
    }

    private void requireRoom(boolean room, Syntax where) {
        if (!room) {
            throw new InputException(
                    findings.locate(where),
                    "The grammar has more than " + Grammar.MOST_ITEMS + " sets or " + MOST_ENTRIES + " entries.",
                    "Split it in two.");
        }
    }
}
