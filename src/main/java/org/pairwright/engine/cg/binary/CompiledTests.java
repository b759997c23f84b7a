package org.pairwright.engine.cg.binary;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.TagSet;

/** A compiled grammar's table of contextual tests, which name each other by their hashes. */
final class CompiledTests {
    /** By their bits. Bit 31 says that a second word follows, and bits 26 and 28 tell nothing that the rest does not. */
    private static final @Nullable Position[] POSITIONS = {
        Position.CAREFUL,
        Position.NEGATE,
        Position.NOT,
        Position.SCAN,
        Position.SCAN_ALL,
        Position.ABSOLUTE,
        Position.SPAN_RIGHT,
        Position.SPAN_LEFT,
        Position.SPAN_BOTH,
        Position.PARENT,
        Position.SIBLING,
        Position.CHILD,
        Position.PASS_ORIGIN,
        Position.NO_PASS_ORIGIN,
        Position.LEFT_PARENTHESIS,
        Position.RIGHT_PARENTHESIS,
        Position.SELF,
        Position.NONE,
        Position.ALL,
        Position.DEEP,
        Position.SET_MARK,
        Position.JUMP,
        Position.DELETED,
        Position.DELAYED,
        Position.OVERRIDE,
        Position.UNKNOWN,
        null,
        Position.ATTACH_TO,
        null,
        Position.BAG_OF_TAGS,
        Position.TRANSITIVE,
        null,
        Position.LEFT,
        Position.RIGHT,
        Position.LEFTMOST,
        Position.RIGHTMOST,
        Position.NO_BARRIER,
        Position.WITH,
        Position.IGNORED,
        Position.INACTIVE,
        Position.ACTIVE
    };

    private static final class Raw {
        long position;
        int offset;
        int template;
        int target;
        int relation;
        int barrier;
        int carefulBarrier;
        int subReading;
        int jump;
        int[] alternatives = {};
        int link;
        int depth;
        int templateNumber = -1;

        @Nullable
        ContextCondition made;
    }

    private final CompiledTags tags;
    private final List<TagSet> sets;
    private final Raw[] raws;
    private final HashIndex byHash;
    private final List<Raw> templates = new ArrayList<>();

    CompiledTests(RecordFields in, int count, CompiledTags tags, List<TagSet> sets) {
        this.tags = tags;
        this.sets = sets;
        raws = new Raw[count];
        byHash = new HashIndex(count);
        for (int i = 0; i < count; i++) {
            in.record(13);
            byHash.put(in.number(0), i);
            raws[i] = read(in);
        }
    }

    private static Raw read(RecordFields in) {
        Raw raw = new Raw();
        int low = in.number(1);
        raw.position = Integer.toUnsignedLong(low) | (low < 0 ? (long) in.number() << Integer.SIZE : 0);
        RecordFields.require(raw.position >>> POSITIONS.length == 0);
        raw.offset = in.number(2);
        raw.template = in.number(3);
        raw.target = in.number(4);
        in.number(5);
        raw.relation = in.number(6);
        raw.barrier = in.number(7);
        raw.carefulBarrier = in.number(8);
        raw.subReading = in.number(9);
        raw.jump = in.has(12) ? in.smallNumber() : 0;
        raw.alternatives = in.numbers(10);
        raw.link = in.number(11);
        RecordFields.require(raw.jump >= ContextCondition.TO_TARGET);
        return raw;
    }

    /** A rule's tests are stored last first. */
    List<ContextCondition> ofRule(int[] hashes) {
        List<ContextCondition> tests = new ArrayList<>(hashes.length);
        for (int i = hashes.length - 1; i >= 0; i--) {
            tests.add(withHash(hashes[i]));
        }
        return tests;
    }

    ContextCondition withHash(int hash) {
        return make(raw(hash), 0);
    }

    /** Those that the tests given out so far use. */
    List<ContextCondition> templates() {
        List<ContextCondition> made = new ArrayList<>();
        while (made.size() < templates.size()) {
            made.add(make(templates.get(made.size()), 0));
        }
        return made;
    }

    private Raw raw(int hash) {
        int number = byHash.get(hash);
        RecordFields.require(number >= 0);
        return raws[number];
    }

    private ContextCondition make(Raw raw, int depth) {
        RecordFields.require(depth + raw.depth <= Grammar.DEEPEST);
        if (raw.made != null) {
            return raw.made;
        }
        Set<Position> position = EnumSet.noneOf(Position.class);
        for (long left = raw.position; left != 0; left &= left - 1) {
            Position flag = POSITIONS[Long.numberOfTrailingZeros(left)];
            if (flag != null) {
                position.add(flag);
            }
        }
        List<ContextCondition> alternatives = new ArrayList<>(0);
        for (int hash : raw.alternatives) {
            alternatives.add(within(raw, hash, depth));
        }
        boolean simple = raw.template == 0 && alternatives.isEmpty();
        RecordFields.require(!simple || raw.target != 0);
        raw.made = new ContextCondition(
                position,
                raw.offset,
                raw.subReading,
                raw.jump,
                raw.relation == 0 ? null : tags.withHash(raw.relation),
                simple ? set(raw.target) : null,
                set(raw.barrier),
                set(raw.carefulBarrier),
                raw.template == 0 ? -1 : templateNumber(raw(raw.template)),
                alternatives,
                raw.link == 0 ? null : within(raw, raw.link, depth),
                null);
        return raw.made;
    }

    private ContextCondition within(Raw outer, int hash, int depth) {
        Raw inner = raw(hash);
        ContextCondition made = make(inner, depth + 1);
        outer.depth = Math.max(outer.depth, inner.depth + 1);
        return made;
    }

    private int templateNumber(Raw template) {
        if (template.templateNumber < 0) {
            template.templateNumber = templates.size();
            templates.add(template);
        }
        return template.templateNumber;
    }

    private @Nullable TagSet set(int number) {
        RecordFields.require(number >= 0 && number < sets.size());
        return number == 0 ? null : sets.get(number);
    }
}
