package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;

/**
 * Works out all the sets that a reading matches at once, from its features. It starts from what another reading with
 * fewer features matches, and looks only at the sets that the further ones touch.
 */
final class SetIndex {
    /** What is done with an operand, in the two lowest bits of its place in a {@link #programs program}. */
    private static final int OR = 0;

    private static final int AND = 1;
    private static final int EXCEPT = 2;
    private static final int FAIL_FAST = 3;

    final TagFeatures features;
    /** What a reading without any features matches. */
    final long[] featureless;

    /** For each feature, where the first entry that is filed under it lies in {@link #entries}, or 0. */
    private final int[] firstEntry;
    /** Each is the place of the next one, its set, the number of its other features, and those. */
    private final int[] entries;
    /** For each set that has operands, their numbers and operators. Of a dynamic set they tell whether it may hold. */
    private final int[][] programs;
    /** For each set, those whose programs name it. */
    private final int[][] users;

    SetIndex(SetTraits used, char mappingPrefix) {
        features = new TagFeatures(mappingPrefix, 8 * used.sets().size());
        List<TagSet> sets = used.sets();
        int[] traits = used.all();
        featureless = BitArrays.ofSize(sets.size());
        programs = new int[sets.size()][];
        IntArrayList first = new IntArrayList();
        IntArrayList all = IntArrayList.of(0);
        int[] userCounts = new int[sets.size()];
        for (TagSet set : sets) {
            int number = set.number();
            programs[number] = used.isUsed(set) ? program(set, traits) : new int[0];
            for (int i = 0; used.isUsed(set) && i < set.entries().size(); i++) {
                file(number, set.entries().get(i), first, all);
            }
            for (int operand : programs[number]) {
                userCounts[operand >>> 2]++;
            }
        }
        first.size(features.count());
        firstEntry = first.toIntArray();
        entries = all.toIntArray();
        users = new int[sets.size()][];
        for (int set = 0; set < users.length; set++) {
            users[set] = new int[userCounts[set]];
            for (int operand : programs[set]) {
                users[operand >>> 2][--userCounts[operand >>> 2]] = set;
            }
            if (holds(programs[set], featureless)) {
                BitArrays.add(featureless, set);
            }
        }
    }

    int size() {
        return programs.length;
    }

    private static int[] program(TagSet set, int[] traits) {

        boolean anyOf = set.kind() == TagSet.Kind.SAME_SUBSET;
        List<TagSet> operands = anyOf ? set.operands().get(0).operands() : set.operands();
        int[] program = new int[operands.size()];
        int length = 0;
        for (int i = 0; i < program.length; i++) {
            int operator = i == 0 || anyOf ? OR : codeOf(set.operators().get(i - 1));
            int operand = operands.get(i).number();
            if (operator < EXCEPT || (traits[operand] & SetTraits.DYNAMIC) == 0) {
                program[length++] = operand << 2 | operator;
            }
        }
        return length == program.length ? program : Arrays.copyOf(program, length);
    }

    private static int codeOf(TagSet.Operator operator) {
        return switch (operator) {
            case OR -> OR;
            case AND -> AND;
            case EXCEPT -> EXCEPT;
            case FAIL_FAST -> FAIL_FAST;
        };
    }

    /** An entry is filed under a lexical feature if it has one. */
    private void file(int set, List<Tag> entry, IntArrayList first, IntArrayList all) {
        int key = -1;
        int start = all.size();
        all.add(0);
        all.add(set);
        all.add(0);
        for (int i = 0; i < entry.size(); i++) {
            Tag tag = entry.get(i);
            if (tag.kind() == Tag.Kind.FAIL_FAST || (tag.kind() == Tag.Kind.ANY && entry.size() > 1)) {
                all.size(start);
                return;
            }
            if (tag.isPlain() || isFeature(tag)) {
                int feature = features.number(tag);
                boolean better = key < 0 || TagFeatures.isLexical(feature);
                if (key >= 0) {
                    all.add(better ? key : feature);
                }
                key = better ? feature : key;
            }
        }
        if (key < 0) {
            all.size(start);
            BitArrays.add(featureless, set);
            return;
        }
        while (first.size() <= key >>> 1) {
            first.add(0);
        }
        all.set(start, first.set(key >>> 1, start));

        all.set(start + 2, all.size() - start - 3);
    }

    private static boolean isFeature(Tag tag) {
        return (SetTraits.of(tag) & SetTraits.DYNAMIC) == 0
                && tag.kind() != Tag.Kind.ANY
                && tag.kind() != Tag.Kind.ANY_WORDFORM;
    }

    /**
     * @param found all the reading's features, in order
     * @param base the sets for none of them, or if {@code lexical} for all that are not lexical
     */
    long[] setsOf(int[] found, long[] base, boolean lexical) {
        long[] bits = base.clone();
        long[] touched = new long[bits.length];
        for (int feature : found) {
            for (int at = TagFeatures.isLexical(feature) == lexical ? firstEntry[feature >>> 1] : 0;
                    at != 0;
                    at = entries[at]) {
                int set = entries[at + 1];
                if (!BitArrays.has(bits, set) && (entries[at + 2] == 0 || hasOthers(at, found))) {
                    flip(set, bits, touched);
                }
            }
        }
        // A set's users come after it.
        for (int word = 0; word < touched.length; word++) {
            for (long left = touched[word]; left != 0; left = touched[word]) {
                int set = word << 6 | BitArrays.lowest(left);
                touched[word] = left & (left - 1);
                if (holds(programs[set], bits) != BitArrays.has(bits, set)) {
                    flip(set, bits, touched);
                }
            }
        }
        return bits;
    }

    private boolean hasOthers(int entry, int[] found) {
        for (int i = entry + 3, end = i + entries[entry + 2]; i < end; i++) {
            if (Arrays.binarySearch(found, entries[i]) < 0) {
                return false;
            }
        }
        return true;
    }

    private void flip(int set, long[] bits, long[] touched) {
        bits[set >>> 6] ^= 1L << set;
        for (int user : users[set]) {
            touched[user >>> 6] |= 1L << user;
        }
    }

    private static boolean holds(int[] program, long[] bits) {
        boolean holds = false;
        boolean blocked = false;
        for (int step : program) {
            boolean matches = (bits[step >>> 8] & 1L << (step >>> 2)) != 0;
            int operator = step & 3;
            if (operator == OR) {
                if (holds || blocked) {
                    break;
                }
                holds = matches;
            } else {
                holds &= matches == (operator == AND);
                blocked |= matches && operator == FAIL_FAST;
            }
        }
        return holds;
    }
}
