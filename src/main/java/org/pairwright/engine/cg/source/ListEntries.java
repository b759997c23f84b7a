package org.pairwright.engine.cg.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagHash;
import org.pairwright.engine.cg.model.TagSet;

/** Puts a list's entries, and the tags within each, in the order that {@code cg-comp} leaves them in. */
final class ListEntries {
    private static final Comparator<List<Tag>> BY_TAGS = ListEntries::compare;

    private ListEntries() {}

    /** Of a {@code LIST}, where the tags that most entries have come first in each. */
    static List<List<Tag>> ofDefinition(List<List<Tag>> written) {
        List<List<Tag>> entries = new ArrayList<>(written.size());
        boolean composite = false;
        for (List<Tag> entry : written) {
            composite |= entry.size() > 1;
            entries.add(entry.size() == 1 ? entry : sorted(entry));
        }
        if (!composite) {
            return entries;
        }
        entries.sort(BY_TAGS);
        Map<Tag, int[]> counts = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            if (i == 0 || !entries.get(i).equals(entries.get(i - 1))) {
                for (Tag tag : entries.get(i)) {
                    counts.computeIfAbsent(tag, unused -> new int[1])[0]++;
                }
            }
        }
        Comparator<Tag> commonFirst = (a, b) -> requireNonNull(counts.get(b))[0] - requireNonNull(counts.get(a))[0];
        for (List<Tag> entry : entries) {
            if (entry.size() > 1) {
                entry.sort(commonFirst);
            }
        }
        return entries;
    }

    /** The plain entries and then the others, without any that only goes on from another. */
    static List<List<Tag>> arranged(List<List<Tag>> entries) {
        if (entries.size() == 1) {
            return List.of(List.copyOf(entries.get(0)));
        }
        List<List<Tag>> plain = new ArrayList<>(entries.size());
        List<List<Tag>> special = new ArrayList<>();
        for (List<Tag> entry : entries) {
            (TagSet.isPlain(entry) ? plain : special).add(entry);
        }
        List<List<Tag>> arranged = new ArrayList<>(entries.size());
        addShortest(plain, arranged);
        addShortest(special, arranged);
        return arranged;
    }

    /**
     * What {@code cg-comp} knows a list by. It overlooks the order of an entry's tags but for the last, and whether an
     * entry's first tag is an entry too, so that of two such lists the first stands for both.
     */
    static long identity(List<List<Tag>> arranged) {
        int plain = 0;
        while (plain < arranged.size() && TagSet.isPlain(arranged.get(plain))) {
            plain++;
        }
        return (long) hash(arranged, 0, plain, 0) << Integer.SIZE
                | Integer.toUnsignedLong(hash(arranged, plain, arranged.size(), 0));
    }

    /** Of the entries in this range, which have their first {@code depth} tags in common. */
    private static int hash(List<List<Tag>> entries, int from, int to, int depth) {
        int hash = 0;
        int start = from;
        while (start < to && depth <= Grammar.DEEPEST) {
            Tag tag = entries.get(start).get(depth);
            int longer = entries.get(start).size() > depth + 1 ? start : start + 1;
            int end = start + 1;
            while (end < to && entries.get(end).get(depth).equals(tag)) {
                end++;
            }
            hash = TagHash.with(hash, tag.hash());
            hash = longer < end ? TagHash.with(hash, hash(entries, longer, end, depth + 1)) : hash;
            start = end;
        }
        return hash;
    }

    /** Whether there is one entry, or one tag alone and then entries that go on from it. */
    static boolean isChain(List<List<Tag>> arranged) {
        return arranged.size() == 1
                || (arranged.size() > 1
                        && arranged.stream()
                                .allMatch(entry -> beginsWith(entry, arranged.get(0))
                                        && TagSet.isPlain(entry) == TagSet.isPlain(arranged.get(0))));
    }

    /** Tags go by their hashes, which are the same for both spellings of a variable string. */
    static boolean meanTheSame(List<List<Tag>> one, List<List<Tag>> other) {
        return hashesOf(one).equals(hashesOf(other));
    }

    private static Set<Set<Integer>> hashesOf(List<List<Tag>> entries) {
        return entries.stream()
                .map(entry -> entry.stream().map(Tag::hash).collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static void addShortest(List<List<Tag>> entries, List<List<Tag>> arranged) {
        List<List<Tag>> sorted = new ArrayList<>(entries);
        sorted.sort(BY_TAGS);
        Set<List<Tag>> early = null;
        List<Tag> last = List.of();
        List<Tag> single = List.of();
        for (List<Tag> entry : sorted) {
            boolean kept = !beginsWith(entry, last) || (last.size() == 1 && entry.size() > 1);
            if (kept && entry.size() > 1 && beginsWith(entry, single)) {
                early = early == null ? beforeTheirFirstTag(entries) : early;
                kept = early.contains(entry);
            }
            if (kept) {
                arranged.add(List.copyOf(entry));
                last = entry;
                single = entry.size() == 1 ? entry : single;
            }
        }
    }

    /** A tag alone does not displace the longer entries that came before it. */
    private static Set<List<Tag>> beforeTheirFirstTag(List<List<Tag>> entries) {
        Set<Tag> alone = new HashSet<>();
        Set<List<Tag>> early = new HashSet<>();
        for (List<Tag> entry : entries) {
            if (entry.size() == 1) {
                alone.add(entry.get(0));
            } else if (!alone.contains(entry.get(0))) {
                early.add(entry);
            }
        }
        return early;
    }

    private static boolean beginsWith(List<Tag> entry, List<Tag> start) {
        boolean same = !start.isEmpty() && entry.size() >= start.size();
        for (int i = 0; same && i < start.size(); i++) {
            same = entry.get(i).equals(start.get(i));
        }
        return same;
    }

    private static List<Tag> sorted(List<Tag> tags) {
        List<Tag> sorted = new ArrayList<>(tags);
        sorted.sort(Tag.ORDER);
        for (int i = sorted.size() - 1; i > 0; i--) {
            if (sorted.get(i).equals(sorted.get(i - 1))) {
                sorted.remove(i);
            }
        }
        return sorted;
    }

    private static int compare(List<Tag> a, List<Tag> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            int order = Integer.compareUnsigned(a.get(i).hash(), b.get(i).hash());
            if (order != 0) {
                return order;
            }
        }
        return a.size() - b.size();
    }
}
