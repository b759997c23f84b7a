package org.pairwright.learn.hybrid.training;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.Symmetrisation;
import org.pairwright.corpus.align.WordAligner;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.learn.hybrid.options.WeightedTable;
import org.pairwright.learn.hybrid.options.WordScores;
import org.pairwright.source.Progress;

/** Tokenised pairs of sentences or phrases. */
record Bitext(List<Segment> segments) {
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[ -]");

    record Segment(List<String> source, List<String> target) {}

    /** A bitext and its word links. */
    record Aligned(Bitext text, List<Links> links) {
        WeightedTable table() {
            return new WeightedTable(phrases(), words());
        }

        PhraseTable phrases() {
            return PhraseTable.of(text.sources(), text.targets(), links);
        }

        LexicalWeights words() {
            return LexicalWeights.of(text.sources(), text.targets(), links);
        }

        LexicalWeights stems() {
            return LexicalWeights.of(
                    text.sources().respelt(WordScores::stem), text.targets().respelt(WordScores::stem), links);
        }

        Aligned part(int from, int to) {
            return new Aligned(new Bitext(text.segments().subList(from, to)), links.subList(from, to));
        }
    }

    /** Leaves out the pairs with an empty side. */
    static Bitext of(Collection<Segment> segments) {
        return new Bitext(segments.stream()
                .filter(segment ->
                        !segment.source().isEmpty() && !segment.target().isEmpty())
                .toList());
    }

    int size() {
        return segments.size();
    }

    Bitext plus(Bitext other) {
        return new Bitext(
                Stream.concat(segments.stream(), other.segments.stream()).toList());
    }

    Aligned aligned(StepStore store, Progress progress) {
        List<String> lines =
                store.lines(
                        "links",
                        this::segments,
                        () -> WordAligner.DEFAULT
                                .align(sources(), targets(), progress)
                                .links(Symmetrisation.GROW_DIAG_FINAL_AND)
                                .stream()
                                .map(Links::toString)
                                .toList());
        List<Links> links = new ArrayList<>();
        for (String line : lines) {
            links.add(Links.of(BETWEEN_NUMBERS
                    .splitAsStream(line)
                    .filter(number -> !number.isEmpty())
                    .mapToInt(Integer::parseInt)
                    .toArray()));
        }
        return new Aligned(this, links);
    }

    private NumberedText sources() {
        return NumberedText.of(segments.stream().map(Segment::source).toList());
    }

    private NumberedText targets() {
        return NumberedText.of(segments.stream().map(Segment::target).toList());
    }
}
