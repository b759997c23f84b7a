package org.pairwright.learn.entries.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** What becomes a candidate, on the demo's corpus with a few phrases put into a few frames. */
class ExtractionTest {
    private static final List<String> FRAMES = List.of(
            "Mi hermana tiene %s.|My sister has %s.",
            "Los niños ven %s hoy.|The children see %s today.",
            "Marta compró %s ayer.|Marta bought %s yesterday.",
            "Pedro no quiere %s.|Pedro does not want %s.");

    private static Pair open;
    private static LoadedPair pair;
    private static List<SentencePair> sample;

    private final List<SentencePair> corpus = new ArrayList<>(sample);

    @BeforeAll
    static void openTheDemo(@TempDir Path scratch) {
        open = Pair.open(Folders.demo(scratch));
        pair = new LoadedPair(open.snapshot(DemoPair.MODE, RunOptions.DEFAULT));
        sample = CorpusReader.read(
                        List.of(
                                open.folder().resolve("corpus/sample.spa"),
                                open.folder().resolve("corpus/sample.eng")),
                        Sides.UNKNOWN)
                .pairs();
    }

    @AfterAll
    static void close() {
        open.close();
    }

    @Test
    void anUnknownWordIsCountedOverItsFormsUnderAGuessedLemmaAndCategory() {
        see(2, "la linterna", "the torch");
        see(3, "las linternas", "the torches");
        see(1, "una linterna", "a torch");

        assertThat(translations("linterna", ExtractionOptions.DEFAULT))
                .first()
                .asString()
                .startsWith("torch (n");
        assertThat(sources(ExtractionOptions.DEFAULT)).doesNotContain("linternas");
    }

    @Test
    void aKnownWordsTranslationsComeByFrequencyAsFarAsTheOptionsAllow() {
        see(6, "el coche", "the wagon");
        see(3, "el coche", "the lorry");
        see(1, "el coche", "the boat");

        assertThat(translations("coche", options(6, 5, 2)))
                .containsSubsequence("wagon (n) 6", "lorry (n) 3")
                .noneMatch(each -> each.startsWith("boat"));
        assertThat(translations("coche", options(6, 0, 2))).containsExactly("wagon (n) 6");
        assertThat(translations("coche", options(6, 5, 4)))
                .contains("wagon (n) 6")
                .doesNotContain("lorry (n) 3");
    }

    @Test
    void aMultiwordIsPutInItsDictionaryFormUnlessItIsTooLong() {
        see(3, "la taza de café", "the coffee cup");
        see(3, "las tazas de café", "the coffee cups");

        assertThat(translations("taza de café", ExtractionOptions.DEFAULT)).containsExactly("coffee cup (n) 6");
        assertThat(sources(options(2, 2, 2))).doesNotContain("taza de café");
    }

    @Test
    void noSourceCutsAMultiwordOfTheAnalyser() {
        see(6, "el fin de semana", "the weekend");

        assertThat(sources(ExtractionOptions.DEFAULT))
                .contains("fin de semana")
                .doesNotContain("fin", "fin de", "de semana");
    }

    @Test
    void numbersAndNamesThatStayAsTheyAreMakeNoEntry() {
        see(6, "Zanzíbar", "Zanzíbar");
        see(6, "el B52", "the B52");
        see(6, "Moscú", "Moscow");

        assertThat(sources(ExtractionOptions.DEFAULT)).doesNotContain("Zanzíbar", "B52");
        assertThat(translations("Moscú", ExtractionOptions.DEFAULT)).containsExactly("Moscow (np) 6");
    }

    @Test
    void functionWordsAndFragmentsAreNotThePapers() {
        assertThat(sources(ExtractionOptions.DEFAULT)).contains("en");
        assertThat(extract(ExtractionOptions.PAPER))
                .noneMatch(source -> source.kind() == Extracted.Kind.FRAGMENT)
                .flatMap(Extracted::translations)
                .extracting(each -> each.proposal().category())
                .isNotEmpty()
                .isSubsetOf("n", "np", "vblex", "adj", "adv");
    }

    @Test
    void theSameCorpusGivesTheSameCandidatesAndAnEmptyOneNone() {
        assertThat(extract(ExtractionOptions.DEFAULT)).isNotEmpty().isEqualTo(extract(ExtractionOptions.DEFAULT));
        corpus.clear();
        assertThat(extract(ExtractionOptions.DEFAULT)).isEmpty();
    }

    @Test
    void anUnknownWordIsGuessedFromKnownOnesThatEndAlike() {
        Guesser guesser = new Guesser(
                pair.source(),
                List.of(
                        "cantaron",
                        "bailaron",
                        "hablaron",
                        "compraron",
                        "canciones",
                        "estaciones",
                        "direcciones",
                        "habitaciones"));

        assertThat(guesser.categories("saltaron")).containsExactly("vblex");
        assertThat(guesser.lemma("saltaron", "vblex")).contains("saltar");
        assertThat(guesser.lemma("naciones", "n")).contains("nación");
        assertThat(guesser.categories("xyzzy")).isEmpty();
    }

    private void see(int times, String source, String target) {
        for (int i = 0; i < times; i++) {
            String[] frame = FRAMES.get(corpus.size() % FRAMES.size()).split("\\|", -1);
            corpus.add(new SentencePair(frame[0].formatted(source), List.of(frame[1].formatted(target))));
        }
    }

    private static ExtractionOptions options(int longest, int runnersUp, int leastCount) {
        return new ExtractionOptions(longest, runnersUp, leastCount, ExtractionOptions.Tagger.WORDS, true);
    }

    private List<Extracted> extract(ExtractionOptions options) {
        return EntryExtraction.of(pair, ParallelCorpus.of(corpus), options, "a test", Progress.NONE);
    }

    private List<String> sources(ExtractionOptions options) {
        return extract(options).stream()
                .map(source -> source.translations().get(0).proposal().source())
                .toList();
    }

    /** Each with its tags and frequency. */
    private List<String> translations(String source, ExtractionOptions options) {
        return extract(options).stream()
                .flatMap(found -> found.translations().stream())
                .filter(each -> each.proposal().source().equals(source))
                .map(each -> each.proposal().target() + " (" + each.proposal().tags() + ") " + each.frequency())
                .toList();
    }
}
