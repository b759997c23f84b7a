package org.pairwright.pair.language;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.EditDistance;

/**
 * What can reach a file's rules: the output of every stage before them, in all the modes that use the file. Where that
 * is unknown, anything can.
 *
 * @param analysers among those stages
 */
public record StageInput(Set<AddedWords> outputs, Set<Lexicon> analysers) {
    public static final StageInput UNKNOWN = new StageInput(Set.of(), Set.of());

    /** In another mode. One that does not begin by analysing adds nothing. */
    StageInput or(StageInput other) {
        return new StageInput(FileUsage.union(outputs, other.outputs), FileUsage.union(analysers, other.analysers));
    }

    /** With what the file's own rules add. */
    public StageInput with(AddedWords own) {
        return outputs.isEmpty() ? this : or(new StageInput(Set.of(own), Set.of()));
    }

    public boolean hasTag(String tag) {
        return any(output -> output.hasTag(tag));
    }

    /** Only the part before a queue counts. An unknown word keeps its mark, and may be anything. */
    public boolean hasLemma(String lemma) {
        String head = lemma.replaceFirst("(?s)#.*", "");
        return head.isEmpty() || "*@".indexOf(head.charAt(0)) >= 0 || any(output -> output.hasLemma(head));
    }

    public boolean mayJoin(String tag, String other) {
        return tag.equals(other) || any(output -> output.mayJoin(tag, other));
    }

    private Set<String> tags() {
        return outputs.stream().flatMap(output -> output.tags().stream()).collect(Collectors.toSet());
    }

    /** Where a tag is only a slip of the hand away, changing to it becomes the remedy and a repair. */
    public Diagnostic suggestingTag(Diagnostic found, String wrong) {
        int[] letters = wrong.toLowerCase(Locale.ROOT).codePoints().toArray();
        int[] sorted = IntStream.of(letters).sorted().toArray();
        return found.suggesting(
                wrong,
                tags().stream()
                        .filter(tag -> {
                            int[] other =
                                    tag.toLowerCase(Locale.ROOT).codePoints().toArray();
                            return Math.abs(other.length - letters.length) <= 2
                                    && (EditDistance.between(letters, other) <= Math.min(2, letters.length / 3)
                                            || Arrays.equals(
                                                    sorted,
                                                    IntStream.of(other).sorted().toArray()));
                        })
                        .toList());
    }

    /** The lemmas of which the text is a form. */
    public List<String> lemmasOf(String form) {
        return analysers.stream()
                .flatMap(analyser -> analyser.analyses(Escapes.escape(form)).stream())
                .map(reading -> Reading.parse(reading).lemma())
                .distinct()
                .toList();
    }

    private boolean any(Predicate<AddedWords> test) {
        return outputs.isEmpty() || outputs.stream().anyMatch(test);
    }
}
