package org.pairwright.corpus.phrase.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.testing.Dice;
import org.pairwright.testing.NaivePhrases;
import org.pairwright.testing.ToyCorpus;

class PhraseTableTest {
    @Property(tries = 40, seed = "1")
    void countsWhatExtractingEverythingWould(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<List<String>> source = new ArrayList<>();
        List<List<String>> target = new ArrayList<>();
        List<Links> links = new ArrayList<>();
        Map<List<List<String>>, Integer> pairs = new HashMap<>();
        Map<List<String>, Integer> bySource = new HashMap<>();
        Map<List<String>, Integer> byTarget = new HashMap<>();
        for (int n = dice.below(dice.oneIn(10) ? 400 : 12); n > 0; n--) {
            List<String> from = Stream.generate(() -> dice.pick("a", "b"))
                    .limit(dice.below(11))
                    .toList();
            List<String> to = Stream.generate(() -> dice.pick("x", "y"))
                    .limit(dice.below(11))
                    .toList();
            Links own = NaivePhrases.randomLinks(dice, from.size(), to.size());
            source.add(from);
            target.add(to);
            links.add(own);
            for (PhraseSpan span : NaivePhrases.of(own, from.size(), to.size(), PhraseTable.MAX_WORDS)) {
                List<String> phrase = from.subList(span.sourceStart(), span.sourceEnd());
                List<String> translation = to.subList(span.targetStart(), span.targetEnd());
                pairs.merge(List.of(phrase, translation), 1, Integer::sum);
                bySource.merge(phrase, 1, Integer::sum);
                byTarget.merge(translation, 1, Integer::sum);
            }
        }
        PhraseTable table = PhraseTable.of(NumberedText.of(source), NumberedText.of(target), links);

        Map<List<List<String>>, Integer> found = new HashMap<>();
        table.forEach((phrase, entries) -> {
            assertThat(table.lookUp(phrase).stream().map(PhraseEntry::target).toList())
                    .isEqualTo(
                            entries.stream().limit(40).map(PhraseEntry::target).toList());
            for (PhraseEntry entry : entries) {
                found.merge(List.of(phrase, entry.target()), Math.round(entry.count()), Integer::sum);
                assertThat(entry.sourceCount()).isEqualTo(bySource.get(phrase)).isEqualTo(table.sourceCount(phrase));
                assertThat(entry.targetCount()).isEqualTo(byTarget.get(entry.target()));
            }
        });
        assertThat(found).isEqualTo(pairs);
        assertThat(table.lookUp(List.of("a", "unknown"))).isEmpty();
    }

    @Test
    void learnsWhichPhrasesSwapAndKeepsItWhenSaved(@TempDir Path folder) {
        table(ToyCorpus.of(2000, 1)).write(folder.resolve("table"));
        PhraseTable table = PhraseTable.read(folder.resolve("table"));

        float[] adjective = table.lookUp(List.of("negro")).get(0).reordering();
        assertThat(Math.exp(adjective[2])).as("apart from the article").isGreaterThan(0.9);
        assertThat(Math.exp(adjective[4])).as("swapped with the noun").isGreaterThan(0.9);
        assertThat(Math.exp(table.lookUp(List.of(".")).get(0).reordering()[3])).isGreaterThan(0.9);
        assertThat(table.lookUp(List.of("gato", "negro")).get(0).links()).hasToString("0-1 1-0");
    }

    @Test
    void estimatesTheCountsOfAVeryCommonPhrase() {
        List<String> target = IntStream.range(0, 9000)
                .mapToObj(n -> n % 7 < 2 ? "yeah" : "yes")
                .toList();
        PhraseTable table = table(
                new ToyCorpus(Collections.nCopies(9000, "sí"), target, Collections.nCopies(9000, Links.of(0, 0))));
        PhraseEntry best = table.lookUp(List.of("sí")).get(0);
        assertThat(best.target()).containsExactly("yes");
        assertThat(best.sourceCount()).isEqualTo(9000);
        assertThat(best.count()).isCloseTo(9000f * 5 / 7, withinPercentage(3));
    }

    @Test
    void exportsInTheFormatOfMoses(@TempDir Path folder) throws IOException {
        NumberedText source = NumberedText.ofSpaced(List.of("l'", "l'", "|"));
        NumberedText target = NumberedText.ofSpaced(List.of("the", "it", "the"));
        List<Links> links = Collections.nCopies(3, Links.of(0, 0));
        MosesExport.write(PhraseTable.of(source, target, links), LexicalWeights.of(source, target, links), folder);

        assertThat(unpacked(folder.resolve(MosesExport.PHRASES)))
                .containsExactlyInAnyOrder(
                        "l&apos; ||| the ||| 1.667e-1 5.000e-1 1.667e-1 5.000e-1 ||| 0-0 ||| 2 2 1",
                        "l&apos; ||| it ||| 3.333e-1 1.000e0 1.667e-1 5.000e-1 ||| 0-0 ||| 1 2 1",
                        "&#124; ||| the ||| 1.667e-1 5.000e-1 3.333e-1 1.000e0 ||| 0-0 ||| 2 1 1");
        assertThat(unpacked(folder.resolve(MosesExport.REORDERING)))
                .hasSize(3)
                .contains("&#124; ||| the ||| 8.667e-1 2.667e-2 1.067e-1 8.667e-1 2.667e-2 1.067e-1");
    }

    private static List<String> unpacked(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    private static PhraseTable table(ToyCorpus corpus) {
        return PhraseTable.of(
                NumberedText.ofSpaced(corpus.spanish()), NumberedText.ofSpaced(corpus.english()), corpus.links());
    }
}
