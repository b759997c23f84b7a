package org.pairwright.learn.entries.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.align.NumberedText;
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
    void aNameThatStaysAsItIsMakesAnEntryOnlyIfItIsFrequent() {
        see(6, "Zanzíbar", "Zanzíbar");
        see(3, "Tombuctú", "Tombuctú");
        see(6, "el XYZ-19", "the XYZ-19");
        see(6, "Moscú", "Moscow");

        assertThat(sources(ExtractionOptions.DEFAULT)).doesNotContain("Tombuctú", "19");
        assertThat(translations("Zanzíbar", ExtractionOptions.DEFAULT)).containsExactly("Zanzíbar (np) 6");
        assertThat(translations("XYZ", ExtractionOptions.DEFAULT)).containsExactly("XYZ (n) 6");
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
                NumberedText.ofSpaced(List.of(
                        "cantaron bailaron hablaron compraron", "canciones estaciones direcciones habitaciones")));

        assertThat(guesser.guesses("saltaron").get(0).category()).isEqualTo("vblex");
        assertThat(guesser.lemma("saltaron", "vblex")).contains("saltar");
        assertThat(guesser.lemma("naciones", "n")).contains("nación");
    }

    @Test
    void itsNeighboursAndTheCorpusKeepAWordFromALemmaThatNoTextHas() {
        see(4, "el rinovirus", "the rhinovirus");
        see(4, "un rinovirus", "a rhinovirus");

        assertThat(translations("rinovirus", ExtractionOptions.DEFAULT))
                .first()
                .asString()
                .startsWith("rhinovirus (n");
        assertThat(sources(ExtractionOptions.DEFAULT)).doesNotContain("rinoviru");
    }

    @Test
    void aTranslationIsDoubtedIfThePresentOneIsAsFrequentOrItOnlyAddsACapital() {
        see(8, "el coche", "the car");
        see(5, "el coche", "the wagon");
        see(5, "el libro", "the Book");
        see(6, "el perro", "the hound");

        assertThat(doubt("coche", "wagon")).contains("has car for it at least as often");
        assertThat(doubt("libro", "Book")).contains("only changes a capital");
        assertThat(doubt("perro", "hound")).isEmpty();
    }

    @Test
    void aWordIsDoubtedIfItsTranslationIsOnlyThatOfAPartOrOfALongerPhrase() {
        see(6, "el minicoche", "the car");
        see(8, "la casa de fieras", "the den of beasts");
        see(3, "las fieras", "the beasts");
        see(8, "la mesa de billar", "the cloth of billiards");

        assertThat(doubt("minicoche", "car")).contains("\"coche\" alone");
        assertThat(doubt("mesa", "cloth")).isNotEmpty();
    }

    @Test
    void aTranslationThatHoldsOnlyAfterSomeWordsComesWithThem() {
        see(12, "el coche", "the car");
        see(10, "tres coches", "three wagons");
        see(1, "el coche", "the wagon");

        assertThat(doubt("coche", "wagon")).isNotEmpty();
        assertThat(extract(ExtractionOptions.DEFAULT))
                .flatMap(Extracted::translations)
                .filteredOn(each -> each.proposal().target().equals("wagon") && !each.isDoubtful())
                .singleElement()
                .matches(each -> each.proposal().readable().startsWith("coche = wagon (n) after num"));
    }

    private String doubt(String source, String target) {
        return extract(ExtractionOptions.DEFAULT).stream()
                .flatMap(found -> found.translations().stream())
                .filter(each -> each.proposal().source().equals(source)
                        && each.proposal().target().equals(target))
                .findFirst()
                .orElseThrow()
                .doubt();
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
