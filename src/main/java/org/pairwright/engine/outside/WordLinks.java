package org.pairwright.engine.outside;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Token;

/**
 * Works out which input words each output word came from, by the lemmas and forms that they share. Words that kept
 * their order are linked first, then moved, replaced, split and merged ones. A new word is linked to none.
 */
public final class WordLinks {
    private static final int FARTHEST_MOVE = 25;
    private static final int FARTHEST_MERGE = 8;

    /** A stretch that differs: input words {@code from} to {@code to} stand where the outputs do. */
    private record Gap(int from, int to, int outputFrom, int outputTo) {}

    private final List<Set<String>> inputs;
    private final List<Set<String>> outputs;
    private final List<List<Integer>> links = new ArrayList<>();
    private final BitSet used = new BitSet();

    private WordLinks(List<String> input, List<String> output) {
        inputs = input.stream().map(WordForms::pieces).toList();
        outputs = output.stream().map(WordForms::pieces).toList();
        output.forEach(word -> links.add(new ArrayList<>()));
    }

    public static List<String> forms(List<Token> tokens) {
        return tokens.stream().filter(Token::isWord).map(Token::text).toList();
    }

    /** For each output word, the places of its input words. */
    public static List<List<Integer>> between(List<String> input, List<String> output) {
        WordLinks words = new WordLinks(input, output);
        List<Gap> gaps = words.linkInOrder();
        gaps.forEach(words::linkMoved);
        words.uncrossRepeats();
        gaps.forEach(words::linkMerged);
        gaps.forEach(words::linkReplaced);
        gaps.forEach(words::linkSplit);
        return words.links;
    }

    private List<Gap> linkInOrder() {
        List<Gap> gaps = new ArrayList<>();
        var diff = new MyersDiffWithLinearSpace<Set<String>>(WordLinks::areAlike);
        for (AbstractDelta<Set<String>> delta :
                DiffUtils.diff(inputs, outputs, diff, null, true).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = from + delta.getSource().size();
            int outputFrom = delta.getTarget().getPosition();
            if (delta.getType() == DeltaType.EQUAL) {
                IntStream.range(from, to).forEach(input -> link(input, outputFrom + input - from));
            } else {
                Gap gap = new Gap(
                        from, to, outputFrom, outputFrom + delta.getTarget().size());
                Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
                if (last != null && last.to == from && last.outputTo == outputFrom) {
                    gaps.set(gaps.size() - 1, new Gap(last.from, to, last.outputFrom, gap.outputTo));
                } else {
                    gaps.add(gap);
                }
            }
        }
        return gaps;
    }

    private void linkMoved(Gap gap) {
        for (int output : unlinkedOutputs(gap)) {
            around(gap.from + output - gap.outputFrom, FARTHEST_MOVE, inputs.size())
                    .filter(input -> !used.get(input) && areAlike(inputs.get(input), outputs.get(output)))
                    .findFirst()
                    .ifPresent(input -> link(input, output));
        }
    }

    /** Repeats of one word keep their order, which the longest common sequence of a reordered text may not show. */
    private void uncrossRepeats() {
        Map<Set<String>, Queue<Integer>> places = new HashMap<>();
        used.stream()
                .forEach(input -> places.computeIfAbsent(inputs.get(input), word -> new ArrayDeque<>())
                        .add(input));
        for (List<Integer> link : links) {
            link.replaceAll(input ->
                    Objects.requireNonNull(places.get(inputs.get(input))).remove());
        }
    }

    private void linkMerged(Gap gap) {
        for (int input : unusedInputs(gap)) {
            around(gap.outputFrom, FARTHEST_MERGE, outputs.size())
                    .filter(output -> areAlike(inputs.get(input), unexplained(output)))
                    .findFirst()
                    .ifPresent(output -> link(input, output));
        }
    }

    private void linkReplaced(Gap gap) {
        int[] old = unusedInputs(gap);
        int[] made = unlinkedOutputs(gap);
        for (int i = 0; i < made.length && old.length > 0; i++) {
            int first = (int) ((long) i * old.length / made.length);
            int end = Math.max(first + 1, (int) ((i + 1L) * old.length / made.length));
            for (int j = first; j < end; j++) {
                link(old[j], made[i]);
            }
        }
    }

    private void linkSplit(Gap gap) {
        for (int output : unlinkedOutputs(gap)) {
            around(gap.from, FARTHEST_MERGE, inputs.size())
                    .filter(input -> inputs.get(input).size() > 1 && areAlike(inputs.get(input), outputs.get(output)))
                    .findFirst()
                    .ifPresent(input -> link(input, output));
        }
    }

    /** The pieces of an output word that none of its input words has. */
    private Set<String> unexplained(int output) {
        Set<String> pieces = new HashSet<>(outputs.get(output));
        links.get(output).forEach(input -> pieces.removeAll(inputs.get(input)));
        return pieces;
    }

    private int[] unusedInputs(Gap gap) {
        return IntStream.range(gap.from, gap.to)
                .filter(input -> !used.get(input))
                .toArray();
    }

    private int[] unlinkedOutputs(Gap gap) {
        return IntStream.range(gap.outputFrom, gap.outputTo)
                .filter(output -> links.get(output).isEmpty())
                .toArray();
    }

    private void link(int input, int output) {
        used.set(input);
        links.get(output).add(input);
    }

    /** The places within reach, nearest first. */
    private static IntStream around(int centre, int reach, int size) {
        return IntStream.rangeClosed(0, 2 * reach)
                .map(step -> step % 2 == 0 ? centre + step / 2 : centre - (step + 1) / 2)
                .filter(place -> place >= 0 && place < size);
    }

    private static boolean areAlike(Set<String> one, Set<String> other) {
        return !Collections.disjoint(one, other);
    }
}
