package org.pairwright.engine.cg.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.model.Unsupported;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * Reads a compiled grammar. After the mark {@code CG3B} and the revision comes one record of {@link RecordFields}: the
 * mapping prefix, command-line arguments (from revision 13898), tags, reopened mappings, preferred targets,
 * parentheses, anchors, sets, three sets of delimiters, tests and rules. A list is stored as two trees of tags, the
 * second for entries that are not all plain. Set 0 stands for no set.
 */
public final class CompiledGrammar {
    private static final byte[] MARK = {'C', 'G', '3', 'B'};
    /** The oldest among Debian's pairs, which is from CG-3 1.3.0. */
    private static final int OLDEST_REVISION = 13145;

    private static final int NEWEST_REVISION = 13898;
    private static final int REVISION_WITH_LOCAL_VARIABLES = 13892;
    private static final int REVISION_WITH_ARGUMENTS = 13898;

    private final Path file;
    private final RecordFields in;
    private final List<TagSet> sets = new ArrayList<>();
    private final Map<String, TagSet> staticSets = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final BitSet isWithinAnother = new BitSet();
    /** For each rule, how deep others lie within it. */
    private final IntArrayList depths = new IntArrayList();

    private int header;
    private int tagsInEntries;

    private CompiledGrammar(Path file, byte[] bytes) {
        this.file = file;
        in = new RecordFields(bytes, MARK.length);
    }

    /** Whether the bytes begin as a compiled grammar does. {@code cg-proc} takes any other file for source. */
    public static boolean isCompiled(byte[] bytes) {
        return bytes.length >= MARK.length && Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length);
    }

    public static Grammar read(Path file) {
        return read(file, AtomicFiles.read(file));
    }

    /** Refuses a file that is damaged or too large. One of another revision has no rules, and is unsupported. */
    public static Grammar read(Path file, byte[] bytes) {
        SourceLocation at = SourceLocation.of(file);
        if (!isCompiled(bytes)) {
            throw new InputException(at, "This is not a compiled grammar.", "Make it with cg-comp.");
        }
        if (bytes.length > Grammar.LARGEST_FILE) {
            throw new InputException(
                    at, "The grammar is larger than " + (Grammar.LARGEST_FILE >> 20) + " MB.", "Split it in two.");
        }
        try {
            return new CompiledGrammar(file, bytes).grammar();
        } catch (RecordFields.DamageException e) {
            throw new InputException(
                    at, "The compiled grammar is damaged or cut short.", "Make it again with cg-comp.");
        }
    }

    private Grammar grammar() {
        int revision = in.number();
        if (revision < OLDEST_REVISION || revision > NEWEST_REVISION) {
            Unsupported other = new Unsupported("grammars compiled in revision " + revision, SourceLocation.of(file));
            Grammar.Settings none = new Grammar.Settings('@', false, null, null, Map.of(), false);
            return new Grammar(file, none, sets, List.of(), rules, Map.of(), List.of(other));
        }
        header = in.number();
        String prefix = has(1) ? in.text() : "@";
        RecordFields.require(!prefix.isEmpty());
        if (revision >= REVISION_WITH_ARGUMENTS) {
            // cg-proc pays no heed to these.
            in.text();
            in.text();
        }
        CompiledTags tags = new CompiledTags(in, count(3), revision >= REVISION_WITH_LOCAL_VARIABLES);
        in.skip(Integer.BYTES * count(4));
        in.skip(Integer.BYTES * count(5));
        Map<String, String> parentheses = new HashMap<>();
        for (int left = count(6); left > 0; left--) {
            parentheses.put(
                    tags.withHash(in.number()).text(),
                    tags.withHash(in.number()).text());
        }
        in.skip(2 * Integer.BYTES * count(7));
        for (int left = limited(count(8)); left > 0; left--) {
            sets.add(readSet(tags));
        }
        RecordFields.require(tags.highestSplice() < sets.size());
        Grammar.Settings settings = new Grammar.Settings(
                prefix.charAt(0),
                has(2),
                set(has(9) ? in.number() : 0),
                set(has(10) ? in.number() : 0),
                parentheses,
                has(17));
        in.skip(has(16) ? Integer.BYTES : 0);
        CompiledTests tests = new CompiledTests(in, count(11), tags, sets);
        for (int left = limited(count(12)); left > 0; left--) {
            rules.add(readRule(tags, tests));
        }
        RecordFields.require(in.isAtEnd());
        return new Grammar(file, settings, sets, tests.templates(), rules, staticSets, List.of()).checked();
    }

    private boolean has(int field) {
        return (header >>> field & 1) != 0;
    }

    private int count(int field) {
        return has(field) ? in.count() : 0;
    }

    private int limited(int count) {
        if (count > Grammar.MOST_ITEMS) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The grammar has more than " + Grammar.MOST_ITEMS + " sets or rules.",
                    "Split it in two.");
        }
        return count;
    }

    private TagSet readSet(CompiledTags tags) {
        in.record(7);
        RecordFields.require(in.number(0) == sets.size());
        int type = in.number(1) | (in.has(2) ? in.smallNumber() : 0);
        List<List<Tag>> entries = new ArrayList<>();
        if (in.has(3)) {
            readTree(tags, new ArrayList<>(), entries);
            readTree(tags, new ArrayList<>(), entries);
        }
        List<TagSet.Operator> operators = new ArrayList<>();
        for (int operator : in.numbers(4)) {
            operators.add(
                    switch (operator) {
                        case 3 -> TagSet.Operator.OR;
                        case 4 -> TagSet.Operator.AND;
                        case 5 -> TagSet.Operator.EXCEPT;
                        case 8 -> TagSet.Operator.FAIL_FAST;
                        default -> throw new RecordFields.DamageException();
                    });
        }
        List<TagSet> operands = new ArrayList<>();
        for (int operand : in.numbers(5)) {
            operands.add(requiredSet(operand));
        }
        String name = in.text(6);
        TagSet.Kind kind = (type & 8) != 0
                ? TagSet.Kind.SAME_SUBSET
                : (type & 4) != 0 ? TagSet.Kind.SAME_TAG : TagSet.Kind.COMBINED;
        TagSet set = operands.isEmpty()
                ? TagSet.list(sets.size(), name, entries)
                : TagSet.of(sets.size(), name, kind, operands, operators);
        RecordFields.require(operators.size() == Math.max(0, operands.size() - 1) && set.depth() <= Grammar.DEEPEST);
        if (!name.isEmpty()) {
            staticSets.put(name, set);
        }
        return set;
    }

    private void readTree(CompiledTags tags, List<Tag> path, List<List<Tag>> entries) {
        RecordFields.require(path.size() <= Grammar.DEEPEST);
        for (int left = in.count(); left > 0; left--) {
            Tag tag = tags.withNumber(in.number());
            path.add(tag);
            if (in.smallNumber() != 0) {
                tagsInEntries += path.size();
                RecordFields.require(tagsInEntries <= Grammar.LARGEST_FILE);
                entries.add(path.size() == 1 ? List.of(tag) : List.copyOf(path));
            }
            readTree(tags, path, entries);
            path.remove(path.size() - 1);
        }
    }

    private Rule readRule(CompiledTags tags, CompiledTests tests) {
        in.record(17);
        int section = in.number(0);
        RuleType type = type(in.number(1));
        int line = in.number(2);
        Set<RuleFlag> flags = flags(in.has(3) && in.has(16) ? in.longNumber() : Integer.toUnsignedLong(in.number(3)));
        String name = in.text(4);
        TagSet target = requiredSet(in.number(5));
        Tag wordform = in.has(6) ? tags.withNumber(in.number()) : null;
        in.number(7);
        in.number(8);
        int signAndDepth = in.number(9);
        int subReading = signAndDepth < 0 ? -(signAndDepth & Integer.MAX_VALUE) : signAndDepth;
        TagSet children = set(in.number(10));
        TagSet destinationChildren = set(in.number(11));
        TagSet added = set(in.number(12));
        TagSet taken = set(in.number(13));
        RecordFields.require(in.number(14) == rules.size() && section >= Rule.NULL_SECTION);
        List<ContextCondition> destination = new ArrayList<>(0);
        int finder = in.number();
        if (finder != 0) {
            destination.add(tests.withHash(finder));
        }
        destination.addAll(tests.ofRule(in.numbers()));
        List<ContextCondition> own = tests.ofRule(in.numbers());
        List<Rule> body = new ArrayList<>(0);
        int depth = 0;
        for (int number : in.numbers(15)) {
            RecordFields.require(number >= 0 && number < rules.size() && !isWithinAnother.get(number));
            isWithinAnother.set(number);
            body.add(rules.get(number));
            depth = Math.max(depth, depths.getInt(number) + 1);
        }
        depths.add(depth);
        RecordFields.require(depth <= Grammar.DEEPEST);
        RecordFields.require((added != null || type.lists() == 0) && (taken != null || type.lists() < 2));
        RecordFields.require(!destination.isEmpty() || !(type.links() || type.moves() || type == RuleType.COPYCOHORT));
        return new Rule(
                rules.size(),
                type,
                section,
                flags,
                name,
                line,
                null,
                section == Rule.NULL_SECTION ? null : wordform,
                target,
                subReading,
                added,
                taken,
                children,
                destinationChildren,
                own,
                destination,
                body);
    }

    private static Set<RuleFlag> flags(long bits) {
        Set<RuleFlag> flags = EnumSet.noneOf(RuleFlag.class);
        if (bits != 0) {
            long left = bits;
            for (RuleFlag flag : RuleFlag.values()) {
                if ((left & 1) != 0) {
                    flags.add(flag);
                }
                left >>>= 1;
            }
            RecordFields.require(left == 0);
        }
        return flags;
    }

    private static RuleType type(int code) {
        return switch (code) {
            case 15 -> RuleType.ADD;
            case 16 -> RuleType.MAP;
            case 17 -> RuleType.REPLACE;
            case 18 -> RuleType.SELECT;
            case 19 -> RuleType.REMOVE;
            case 20 -> RuleType.IFF;
            case 21 -> RuleType.APPEND;
            case 22 -> RuleType.SUBSTITUTE;
            case 27 -> RuleType.JUMP;
            case 28 -> RuleType.REMVARIABLE;
            case 29 -> RuleType.SETVARIABLE;
            case 30 -> RuleType.DELIMIT;
            case 32 -> RuleType.SETPARENT;
            case 33 -> RuleType.SETCHILD;
            case 34 -> RuleType.ADDRELATION;
            case 35 -> RuleType.SETRELATION;
            case 36 -> RuleType.REMRELATION;
            case 37 -> RuleType.ADDRELATIONS;
            case 38 -> RuleType.SETRELATIONS;
            case 39 -> RuleType.REMRELATIONS;
            case 42 -> RuleType.MOVE_AFTER;
            case 43 -> RuleType.MOVE_BEFORE;
            case 44 -> RuleType.SWITCH;
            case 45 -> RuleType.REMCOHORT;
            case 47 -> RuleType.UNMAP;
            case 48 -> RuleType.COPY;
            case 50 -> RuleType.ADDCOHORT_AFTER;
            case 51 -> RuleType.ADDCOHORT_BEFORE;
            case 53, 54 -> RuleType.EXTERNAL;
            case 59 -> RuleType.SPLITCOHORT;
            case 60 -> RuleType.PROTECT;
            case 61 -> RuleType.UNPROTECT;
            case 62 -> RuleType.MERGECOHORTS;
            case 63 -> RuleType.RESTORE;
            case 64 -> RuleType.WITH;
            case 69 -> RuleType.COPYCOHORT;
            case 70 -> RuleType.REMPARENT;
            case 71 -> RuleType.SWITCHPARENT;
            default -> throw new RecordFields.DamageException();
        };
    }

    private @Nullable TagSet set(int number) {
        return number == 0 ? null : requiredSet(number);
    }

    private TagSet requiredSet(int number) {
        RecordFields.require(number >= 0 && number < sets.size());
        return sets.get(number);
    }
}
