package org.pairwright.engine.cg.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A set, which a reading matches or not. Sets with the same contents are one object, and unification goes by that.
 *
 * <p>A list has entries, of which a reading must have all the tags of one. They stand in the order in which they are
 * tried. Any other set has operands, which come before it in the grammar.
 */
public final class TagSet {
    /** How the set is made. */
    public enum Kind {
        LIST,
        /** Operands with an operator between each two. {@code OR} binds least. */
        COMBINED,
        /** {@code $$A}, of one operand. */
        SAME_TAG,
        /** {@code &&A}, of one operand. */
        SAME_SUBSET
    }

    /** Joins two operands. */
    public enum Operator {
        OR("OR"),
        AND("+"),
        EXCEPT("-"),
        /** As {@link #EXCEPT}, but a match also rules out the alternatives that follow. */
        FAIL_FAST("^");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }
    }

    private final int number;
    private final String name;
    private final Kind kind;
    private final List<List<Tag>> entries;
    private final List<TagSet> operands;
    private final List<Operator> operators;
    private final int plainEntries;
    private final boolean matchesAll;
    private final int depth;

    private TagSet(
            int number,
            String name,
            Kind kind,
            List<List<Tag>> entries,
            List<TagSet> operands,
            List<Operator> operators) {
        this.number = number;
        this.name = name;
        this.kind = kind;
        this.entries = List.copyOf(entries);
        this.operands = List.copyOf(operands);
        this.operators = List.copyOf(operators);
        int plain = entries.size();
        while (plain > 0 && !isPlain(entries.get(plain - 1))) {
            plain--;
        }
        plainEntries = plain;
        boolean any = false;
        for (int i = plain; i < entries.size(); i++) {
            any |= entries.get(i).size() == 1 && entries.get(i).get(0).kind() == Tag.Kind.ANY;
        }
        matchesAll = any;
        int deepest = 0;
        for (TagSet operand : operands) {
            deepest = Math.max(deepest, operand.depth);
        }
        depth = deepest + 1;
    }

    public static TagSet list(int number, String name, List<List<Tag>> entries) {
        return new TagSet(number, name, Kind.LIST, entries, List.of(), List.of());
    }

    public static TagSet of(int number, String name, Kind kind, List<TagSet> operands, List<Operator> operators) {
        return new TagSet(number, name, kind, List.of(), operands, operators);
    }

    /** Its place in {@link Grammar#sets}. */
    public int number() {
        return number;
    }

    /** The first name that it was given. It is empty for an inline set, and for nearly all that are only compiled. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<List<Tag>> entries() {
        return entries;
    }

    public List<TagSet> operands() {
        return operands;
    }

    public List<Operator> operators() {
        return operators;
    }

    /** Those that have a tag that is not plain, which come last. */
    public List<List<Tag>> specialEntries() {
        return entries.subList(plainEntries, entries.size());
    }

    /** Whether {@code *} is one of its entries. */
    public boolean matchesAll() {
        return matchesAll;
    }

    /** How many sets lie one within the other here, itself included. */
    public int depth() {
        return depth;
    }

    /** A list's tags one after another, as a rule adds them. What an entry shares with the one before stands once. */
    public List<Tag> tags() {
        List<Tag> tags = new ArrayList<>();
        List<Tag> before = List.of();
        for (List<Tag> entry : entries) {
            int shared = 0;
            boolean sameGroup = isPlain(before) == isPlain(entry);
            while (sameGroup
                    && shared < Math.min(before.size(), entry.size())
                    && before.get(shared).equals(entry.get(shared))) {
                shared++;
            }
            tags.addAll(entry.subList(shared, entry.size()));
            before = entry;
        }
        return tags;
    }

    public static boolean isPlain(List<Tag> entry) {
        for (int i = 0; i < entry.size(); i++) {
            if (!entry.get(i).isPlain()) {
                return false;
            }
        }
        return true;
    }
}
