package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** How a corpus or a language model shows which translation is right, on the demo. */
class ExamplesTest {
    private static Pair pair;
    private static CutMode mode;

    @BeforeAll
    static void openTheDemo(@TempDir Path scratch) {
        pair = Pair.open(Folders.demo(scratch));
        mode = new CutMode(
                pair.load(DemoPair.MODE, RunOptions.DEFAULT.withoutMarks()).pipeline());
    }

    @AfterAll
    static void close() {
        pair.close();
    }

    @Test
    void aWordIsAnExampleWhereTheReferenceHasAFormOfOneOfItsTranslations() {
        AlignedCorpus corpus = AlignedCorpus.of(
                mode,
                ParallelCorpus.of(List.of(
                        pair("Veo las estaciones.", "I see the seasons."),
                        pair("Veo la estación.", "I see the Station."),
                        pair("Veo la estación.", "I see the depot."),
                        pair("Veo el gato.", "I see the season."))),
                Progress.NONE);

        assertThat(IntStream.range(0, corpus.size())
                        .mapToObj(n -> ofStation(corpus.examples(n))
                                .map(Example::translation)
                                .toList()))
                .containsExactly(List.of("season"), List.of("station"), List.of(), List.of());
    }

    @Test
    void targetLemmasAreFoundInTheirForms() {
        TargetLanguage english = new TargetLanguage(mode.pipeline());

        assertThat(english.isAt("look# for", TargetLanguage.tokens("She looked for it."), 2))
                .isTrue();
        assertThat(english.isAt("look# for", TargetLanguage.tokens("She looked at it."), 1))
                .isFalse();
        assertThat(english.isAt("answer", TargetLanguage.tokens("She answers."), 1))
                .isTrue();
        assertThat(english.isAt("leave", TargetLanguage.tokens("She left."), 1)).isTrue();
        assertThat(TargetLanguage.tokens("Ana’s 2nd (cat)")).containsExactly("Ana", "'", "s", "2nd", "(", "cat", ")");
    }

    @Test
    void aLanguageModelDividesOneExampleAmongTheTranslations() {
        List<List<Word>> text = mode.lookUp(List.of("una estación bonita", "una estación nueva"), Progress.NONE);
        List<Example> examples = ofStation(Monolingual.examples(mode, fluency(), text, Progress.NONE))
                .toList();

        for (int n = 0; n < text.size(); n++) {
            List<Word> sentence = text.get(n);
            List<Example> shares = examples.stream()
                    .filter(each -> each.sentence().equals(sentence))
                    .toList();
            assertThat(shares.stream().mapToDouble(Example::share).sum()).isCloseTo(1, within(1e-9));
            assertThat(Example.commonest(shares)).isEqualTo(n == 0 ? "season" : "station");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theMostFluentChoicesAreFoundWhetherOrNotAllCanBeTried(int times) {
        List<Word> sentence = mode.words(mode.lookUp("una estación bonita, una estación nueva, ".repeat(times)));

        assertThat(mode.finish(fluency().best(sentence)).replace(" ,", ","))
                .startsWith("a pretty season, a new station, ".repeat(times).strip());
    }

    @Test
    void learntRulesDisagreeOnlyWhereThePairsOwnChooseOtherwise() {
        List<List<Word>> text =
                mode.lookUp(List.of("Veo la estación.", "Veo una estación.", "Veo un gato."), Progress.NONE);
        Word.Headword station = new Word.Headword("estación", "n.*");

        assertThat(Disagreement.find(
                        mode,
                        RuleText.alone(List.of(new LearntRule(station, Context.ANYWHERE, "season", 1, 1, 1))),
                        text))
                .containsExactly(new Disagreement(station, "station", 2));
        assertThat(Disagreement.find(
                        mode,
                        RuleText.alone(List.of(new LearntRule(station, Context.ANYWHERE, "station", 1, 1, 1))),
                        text))
                .isEmpty();
    }

    @Test
    void aTranslationThatTheDictionaryLacksIsOfferedFromItsFifthTime() {
        Review review = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        for (int times : List.of(4, 5)) {
            List<SentencePair> pairs = new ArrayList<>(Collections.nCopies(times, pair("El coche.", "The lorry.")));
            pairs.addAll(Collections.nCopies(9, pair("El gato.", "The cat.")));
            pairs.addAll(Collections.nCopies(9, pair("El perro.", "The dog.")));
            AlignedCorpus corpus = AlignedCorpus.of(mode, ParallelCorpus.of(pairs), Progress.NONE);

            assertThat(new MissingTranslations(mode, corpus)
                            .find(new Entries(review.snapshot()), "a test", Progress.NONE))
                    .extracting(finding -> finding.proposal().readable())
                    .isEqualTo(times == 5 ? List.of("coche = lorry (n)") : List.of());
        }
    }

    @Test
    void aLookedUpSentenceIsKnownThoughAnotherVersionOfThePairReadAWordOtherwise() {
        String sentence = "Mi hermana vive en una casa blanca cerca de la estación nueva.";
        LookedUpSentences tested = new LookedUpSentences(mode.lookUp(List.of(sentence, "la estación"), Progress.NONE));

        assertThat(mode.lookUp(
                        List.of(
                                sentence.replace("vive", "vivve"),
                                "La estación.",
                                "la estación nueva",
                                "Mi hermana vive en una casa blanca."),
                        Progress.NONE))
                .map(tested::has)
                .containsExactly(true, true, false, false);
    }

    private static FluencyScorer fluency() {
        return new FluencyScorer(
                mode,
                FluencyScorer.train(
                        List.of(
                                "What a pretty season, a new station.",
                                "A pretty season.",
                                "A new station, a pretty season."),
                        3));
    }

    private static Stream<Example> ofStation(List<Example> examples) {
        return examples.stream().filter(each -> each.word().lemma().equals("estación"));
    }

    private static SentencePair pair(String source, String reference) {
        return new SentencePair(source, List.of(reference));
    }
}
