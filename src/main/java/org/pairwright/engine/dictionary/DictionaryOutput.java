package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.AddedWords;

/** What stands on the output side of a dictionary's arcs. */
final class DictionaryOutput implements AddedWords {
    private final boolean analyses;
    private final List<Side> sides;
    private final Set<String> tags = new HashSet<>();

    /** An analyser makes whole readings. Any other dictionary may put its tags beside those that it is given. */
    DictionaryOutput(Dictionary dictionary, boolean analyses) {
        this.analyses = analyses;
        sides = dictionary.sections().stream()
                .map(section -> new Side(section, dictionary.symbols()))
                .toList();
        sides.forEach(side -> tags.addAll(side.afterTag.keySet()));
    }

    @Override
    public Set<String> tags() {
        return Collections.unmodifiableSet(tags);
    }

    @Override
    public boolean hasLemma(String lemma) {
        return sides.stream().anyMatch(side -> side.hasLemma(lemma));
    }

    @Override
    public boolean mayJoin(String tag, String other) {
        return analyses ? showsAfter(tag, other) || showsAfter(other, tag) : AddedWords.super.mayJoin(tag, other);
    }

    @Override
    public boolean showsAfter(String tag, String later) {
        return sides.stream().anyMatch(side -> side.tagsAfter(tag).contains(later));
    }

    @Override
    public boolean mayFollow(String tag, String next) {
        return !analyses
                || sides.stream()
                        .anyMatch(side -> side.nextAfter(side.afterTag.getOrDefault(tag, IntSet.of()))
                                .contains(next));
    }

    private static final class Side {
        private final Section section;
        private final SymbolTable symbols;
        private final Map<String, IntSet> afterTag = new HashMap<>();
        private final Map<String, Set<String>> following = new ConcurrentHashMap<>();

        /** The states after a lemma's first letter, by that letter. A lemma begins an entry or follows a plus. */
        private final Int2ObjectMap<IntSet> afterInitial = new Int2ObjectOpenHashMap<>();

        Side(Section section, SymbolTable symbols) {
            this.section = section;
            this.symbols = symbols;
            Int2ObjectMap<IntSet> bySymbol = new Int2ObjectOpenHashMap<>();
            IntSet starts = new IntOpenHashSet(new int[] {section.initial()});
            for (int arc = 0; arc < section.arcCount(); arc++) {
                if (section.output(arc) < 0) {
                    file(arc, bySymbol);
                } else if (section.output(arc) == '+') {
                    starts.add(section.target(arc));
                }
            }
            bySymbol.forEach((symbol, states) -> afterTag.put(nameOf(symbol), states));
            arcsFrom(starts, symbol -> symbol <= 0, arc -> file(arc, afterInitial));
        }

        boolean hasLemma(String lemma) {
            IntSet states = null;
            for (int letter : lemma.codePoints().toArray()) {
                IntSet next = new IntOpenHashSet();
                int lower = Character.toLowerCase(letter);
                if (states == null) {
                    next.addAll(afterInitial.getOrDefault(letter, IntSet.of()));
                    next.addAll(afterInitial.getOrDefault(lower, IntSet.of()));
                } else {
                    arcsFrom(states, symbol -> symbol == 0, arc -> {
                        if (section.output(arc) == letter || section.output(arc) == lower) {
                            next.add(section.target(arc));
                        }
                    });
                }
                states = next;
            }
            return states == null || !nextAfter(states).isEmpty();
        }

        /** The tags that can come next, with an empty one if the word or its part can end here. */
        Set<String> nextAfter(IntSet states) {
            IntSet outputs = new IntOpenHashSet();
            IntSet reached = arcsFrom(states, this::isSilent, arc -> outputs.add(section.output(arc)));
            Set<String> next = outputs.intStream()
                    .filter(symbol -> symbol < 0)
                    .mapToObj(this::nameOf)
                    .collect(Collectors.toCollection(HashSet::new));
            if (outputs.contains('#')
                    || outputs.contains('+')
                    || reached.intStream().anyMatch(section::isFinal)) {
                next.add("");
            }
            return next;
        }

        /** The analyser leaves out the marks of compounds. */
        private boolean isSilent(int symbol) {
            return symbol == 0 || (symbol < 0 && nameOf(symbol).startsWith("compound-"));
        }

        /** Within one part of a joined word. */
        Set<String> tagsAfter(String tag) {
            return following.computeIfAbsent(tag, unseen -> {
                IntSet outputs = new IntOpenHashSet();
                arcsFrom(
                        afterTag.getOrDefault(tag, IntSet.of()),
                        symbol -> symbol != '+',
                        arc -> outputs.add(section.output(arc)));
                return outputs.intStream()
                        .filter(symbol -> symbol < 0)
                        .mapToObj(this::nameOf)
                        .collect(Collectors.toSet());
            });
        }

        /** Visits the arcs of these states and of all that arcs with a passable output lead to, and gives those states. */
        private IntSet arcsFrom(IntSet states, IntPredicate passable, IntConsumer visitor) {
            IntSet seen = new IntOpenHashSet(states);
            IntArrayList open = new IntArrayList(states);
            while (!open.isEmpty()) {
                int state = open.popInt();
                for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
                    visitor.accept(arc);
                    if (passable.test(section.output(arc)) && seen.add(section.target(arc))) {
                        open.add(section.target(arc));
                    }
                }
            }
            return seen;
        }

        private void file(int arc, Int2ObjectMap<IntSet> targetsByOutput) {
            targetsByOutput
                    .computeIfAbsent(section.output(arc), (int unseen) -> new IntOpenHashSet())
                    .add(section.target(arc));
        }

        private String nameOf(int symbol) {
            String tag = symbols.tag(symbol);
            return tag.substring(1, tag.length() - 1);
        }
    }
}
