package org.pairwright.engine.cg.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Makes a grammar's probes, each once. A template that is given a position becomes a probe of its own. */
final class PreparedTests {
    private final Grammar grammar;
    private final SetTraits traits;
    private final IdentityHashMap<ContextCondition, PreparedTest> made;
    private final IdentityHashMap<ContextCondition, Map<Placing, PreparedTest>> placed = new IdentityHashMap<>();
    private final List<PreparedTest> all = new ArrayList<>();
    private final Deque<PreparedTest> unfilled = new ArrayDeque<>();
    private final Set<Position> positions = EnumSet.noneOf(Position.class);
    /** What any template may do, since they can use each other. */
    private int ofTemplates;

    private boolean relates;
    private int placings;

    private record Placing(
            Set<Position> position,
            int offset,
            @Nullable TagSet barrier,
            @Nullable TagSet carefulBarrier) {}

    PreparedTests(Grammar grammar, SetTraits traits) {
        this.grammar = grammar;
        this.traits = traits;
        made = new IdentityHashMap<>(4 * grammar.rules().size());
        Set<ContextCondition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<ContextCondition> waiting = new ArrayDeque<>(grammar.templates());
        while (!waiting.isEmpty()) {
            ContextCondition test = waiting.pop();
            if (seen.add(test)) {
                ofTemplates |= traitsOf(test);
                waiting.addAll(test.alternatives());
                if (test.link() != null) {
                    waiting.add(test.link());
                }
            }
        }
    }

    PreparedTest[] of(List<ContextCondition> tests) {
        PreparedTest[] probes = new PreparedTest[tests.size()];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = of(tests.get(i));
        }
        fill();
        return probes;
    }

    /** The same test, looking on from a word that it found to the next. */
    PreparedTest onward(ContextCondition test) {
        PreparedTest probe = make(
                test,
                moved(test, new Placing(test.position(), Integer.signum(test.offset()), null, null), test.relation()));
        fill();
        return probe;
    }

    /** Whether any test so far has the flag. */
    boolean have(Position flag) {
        return positions.contains(flag);
    }

    List<PreparedTest> all() {
        return all;
    }

    boolean haveRelations() {
        return relates;
    }

    private PreparedTest of(ContextCondition test) {
        PreparedTest probe = made.get(test);
        if (probe == null) {
            probe = make(test, test);
            made.put(test, probe);
        }
        return probe;
    }

    private PreparedTest make(ContextCondition source, ContextCondition test) {
        int own = traitsOf(test) | (test.template() >= 0 ? ofTemplates : 0);
        for (ContextCondition alternative : test.alternatives()) {
            own |= of(alternative).traits;
        }
        PreparedTest probe = new PreparedTest(source, test, test.link() == null ? null : of(test.link()), own);
        all.add(probe);
        if (probe.inner.length > 0) {
            unfilled.add(probe);
        }
        return probe;
    }

    private int traitsOf(ContextCondition test) {
        int own = traits.use(test.target()) | traits.use(test.barrier()) | traits.use(test.carefulBarrier());
        if (!test.position().isEmpty()) {
            positions.addAll(test.position());
            own |= test.has(Position.ACTIVE) || test.has(Position.INACTIVE) ? SetTraits.PER_READING : 0;
            own |= test.has(Position.ATTACH_TO) || test.jump() == ContextCondition.TO_ATTACHMENT
                    ? SetTraits.ATTACHES
                    : 0;
        }
        relates |= test.relation() != null;
        return test.relation() == null ? own : own | SetTraits.of(test.relation());
    }

    private void fill() {
        while (!unfilled.isEmpty()) {
            PreparedTest user = unfilled.pop();
            ContextCondition test = user.test;
            for (int i = 0; i < user.inner.length; i++) {
                ContextCondition inner = test.template() >= 0
                        ? grammar.templates().get(test.template())
                        : test.alternatives().get(i);
                user.inner[i] = test.has(Position.OVERRIDE) ? placed(inner, placing(user)) : of(inner);
            }
        }
    }

    private static Placing placing(PreparedTest user) {
        Set<Position> position = EnumSet.copyOf(user.test.position());
        position.removeAll(List.of(Position.NEGATE, Position.NOT, Position.JUMP));
        if (user.offset != 0 && !user.scans && !user.has(Position.ABSOLUTE)) {
            position.add(Position.SCAN_ALL);
        }
        return new Placing(position, user.offset, user.test.barrier(), user.test.carefulBarrier());
    }

    private PreparedTest placed(ContextCondition test, Placing placing) {
        Map<Placing, PreparedTest> known = placed.computeIfAbsent(test, unused -> new HashMap<>());
        PreparedTest probe = known.get(placing);
        if (probe == null) {
            if (++placings > Grammar.MOST_ITEMS) {
                throw new InputException(
                        SourceLocation.of(grammar.file()),
                        "Templates are given positions in more than " + Grammar.MOST_ITEMS + " ways.",
                        "Split the grammar in two.");
            }
            probe = make(test, moved(test, placing, null));
            known.put(placing, probe);
        }
        return probe;
    }

    private static ContextCondition moved(ContextCondition test, Placing to, @Nullable Tag relation) {
        return new ContextCondition(
                to.position,
                to.offset,
                test.subReading(),
                test.jump(),
                relation,
                test.target(),
                to.barrier == null ? test.barrier() : to.barrier,
                to.carefulBarrier == null ? test.carefulBarrier() : to.carefulBarrier,
                test.template(),
                test.alternatives(),
                test.link(),
                test.at());
    }
}
