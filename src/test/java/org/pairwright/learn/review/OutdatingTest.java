package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** Which scores an edit of the demo outdates. Each review is made anew, as another process would make it. */
class OutdatingTest {
    private Path folder;

    @BeforeEach
    void measureTheDemo(@TempDir Path scratch) {
        folder = Folders.demo(scratch);
        review(review -> {
            review.importOffered();
            review.score(review.candidates(), Accuracy.EXACT, Progress.NONE);
            return review;
        });
    }

    @Test
    void anAcceptOutdatesOnlyTheRowsThatItCanReach() {
        Candidate flat = review(review -> review.add("piso", "flat", "n"));
        review(review -> review.add("piso", "storey", "n"));
        review(review -> review.add("barato", "inexpensive", "adj"));
        outdated();
        review(review -> review.decide(List.of(flat), Decision.ACCEPTED));

        assertThat(outdated()).contains("piso", "barato").doesNotContain("nevera", "vecino", "quizás");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spa-eng.t1x | </section-rules> | <!-- A remark. --></section-rules> |
            spa-eng.lrx | </rules> | <rule><match lemma="piso"><select lemma="floor"/></match></rule></rules> | piso
            eng.dix | <i>train</i> | <i>fridge</i> | nevera
            post-eng.dix | <i>hour</i> | <i>our</i> | tienda
            """)
    void aHandEditOutdatesWhatItCanReach(String file, String old, String now, String reached) throws IOException {
        Folders.edit(source(file), old, now);

        if (reached == null) {
            assertThat(outdated()).isEmpty();
        } else {
            assertThat(outdated()).contains(reached);
        }
    }

    @ParameterizedTest
    @CsvSource({"spa.dix, <e", "spa-eng.dix, <e", "eng.dix, <e", "spa-eng.t1x, <l", "spa-eng.t2x, <b"})
    void whicheverLineIsTakenOutTheScoresThatStayAreThoseOfMeasuringAfresh(String file, String beginning)
            throws IOException {
        List<String> lines = Files.readAllLines(source(file));
        List<Integer> choices = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().startsWith(beginning)
                        && lines.get(i).matches(".*(</e>|</lu>|</let>|<b[^>]*/>)"))
                .boxed()
                .toList();
        Random random = new Random(3);
        int kept = 0;
        for (int i = 0; i < Integer.getInteger("edits", 3); i++) {
            List<String> fewer = new ArrayList<>(lines);
            fewer.set(choices.get(random.nextInt(choices.size())), "");
            Files.write(source(file), fewer);
            kept += review(Review::candidates).size() - outdated().size();
        }
        assertThat(kept).isPositive();
    }

    @Test
    void aRuleThatRunsOnlyWithTheCandidateOutdatesIt() throws IOException {
        Files.writeString(folder.resolve("corpus/sample.spa"), "la nevera\nquizás\n");
        Files.writeString(folder.resolve("corpus/sample.eng"), "the fridge\nperhaps\n");
        outdated();
        Folders.edit(source("spa-eng.t1x"), "<chunk name=\"det_noun\"", "<chunk name=\"other\"");

        assertThat(outdated()).containsExactly("nevera");
    }

    @Test
    void aCopyOfTheFolderIsInTheSameState(@TempDir Path elsewhere) throws IOException {
        String state = review(Review::state);
        Folders.copy(folder, elsewhere.resolve("copy"));
        folder = elsewhere.resolve("copy");

        assertThat(review(Review::state)).isEqualTo(state);
    }

    /** The source words of the rows that are outdated. It checks the others against a fresh measurement, and measures all. */
    private List<String> outdated() {
        return review(review -> {
            review.carryOver(review.candidates(), Progress.NONE);
            String state = review.state();
            Map<Boolean, List<Candidate>> rows =
                    review.candidates().stream().collect(Collectors.partitioningBy(each -> each.needsScoring(state)));
            Supplier<List<?>> shown =
                    () -> review
                            .store()
                            .candidates(
                                    rows.get(false).stream().map(Candidate::id).toList())
                            .stream()
                            .map(each -> List.of(
                                    each.proposal(), each.recommendation(), each.bleuChange(), review.changes(each)))
                            .toList();
            List<?> carried = shown.get();
            review.score(review.candidates(), Accuracy.AS_WRITTEN, Progress.NONE);
            assertThat(carried).isEqualTo(shown.get());
            return rows.get(true).stream()
                    .map(each -> each.proposal().key().parts().get(0))
                    .toList();
        });
    }

    private Path source(String name) {
        return folder.resolve("apertium-spa-eng." + name);
    }

    private <T> T review(Function<Review, T> work) {
        try (Pair pair = Pair.open(folder)) {
            return work.apply(ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of()));
        }
    }
}
