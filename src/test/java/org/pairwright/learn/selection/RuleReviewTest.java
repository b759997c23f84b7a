package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.EntryKind;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.EditedCandidate;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;

class RuleReviewTest {
    @TempDir
    Path scratch;

    private SelectionSamples samples;

    @BeforeEach
    void copyTheDemo() throws IOException {
        samples = new SelectionSamples(scratch);
    }

    @Test
    void aRuleChangesWhatWasShownAndIsTakenBackWithoutATrace() throws IOException {
        String before = Files.readString(samples.rules);
        samples.learn();
        assertThat(samples.rules).hasContent(before);
        Candidate season = candidate("season");
        assertThat(review(review -> review.preview(season)).notes()).contains("It outweighs your default on line 12.");

        acceptAsShown(season);
        assertThat(samples.translate("la estación")).isEqualTo("the season");
        assertThat(samples.translate("la estación nueva")).isEqualTo("the new station");
        assertThat(review(review -> review.preview(candidate("season")))
                        .excerpts()
                        .get(0)
                        .text())
                .contains("Accepted: estación = season");

        review(review -> review.decide(List.of(season), Decision.PENDING));
        assertThat(Files.readString(samples.rules)).isEqualTo(before);
    }

    @Test
    void anEditedRuleDoesWhatItsCellsSay() throws IOException {
        String before = Files.readString(samples.rules);
        samples.learn();
        Function<List<String>, Candidate> edited = cells -> review(
                review -> EditedCandidate.of(review, candidate("season"), cells).now());
        assertThatThrownBy(() -> edited.apply(List.of("estación", "season", "n", "_ _")))
                .hasMessageContaining("is not a context");

        Candidate narrowed = edited.apply(List.of("estación", "stop", "n", "ver ...2 _ | _ <adj.*>"));
        review(review -> review.decide(List.of(narrowed), Decision.ACCEPTED));

        assertThat(narrowed.proposal().cellsInWords().get(3))
                .isEqualTo("“ver” up to 2 words before, or “<adj.*>” just after, as a new entry");
        assertThat(samples.translate("Veo la estación. La estación nueva. La estación."))
                .isEqualTo("I see the stop. The new stop. The station.");
        review(review -> review.decide(List.of(narrowed), Decision.PENDING));
        assertThat(samples.rules).hasContent(before);
    }

    @Test
    void missingTranslationsComeAsEntriesWithTheRulesThatChooseThem() throws IOException {
        Path bilingual = samples.pair.resolve("apertium-spa-eng.spa-eng.dix");
        String before = Files.readString(bilingual) + Files.readString(samples.rules);
        samples.learn();
        assertThat(candidate("road").kind()).isInstanceOf(EntryKind.class);
        assertThat(candidate("building").proposal().cells().get(3)).contains("new entry");

        acceptAsShown(candidate("building"));
        acceptAsShown(candidate("road"));
        String text = "el camino y la casa de la ciudad. Veo la casa.\n";
        assertThat(samples.translate(text)).isEqualTo("the road and the building of the city. I see the house.");
        Native.runIn(samples.pair, "", "make");
        assertThat(Native.runIn(samples.pair, text, "apertium", "-d", ".", SelectionSamples.MODE)
                        .strip())
                .isEqualTo(samples.translate(text));

        review(review -> review.decide(review.candidates(), Decision.PENDING));
        assertThat(Files.readString(bilingual) + Files.readString(samples.rules))
                .isEqualTo(before);
    }

    @Test
    void aRulesNewTranslationOutlivesTheEntryThatBroughtTheWord() throws IOException {
        Files.writeString(samples.target, Files.readString(samples.target).replace("building", "mansion"));
        List<Candidate> entry = review(review -> List.of(review.add("palacete", "mansion", "n")));
        review(review -> review.decide(entry, Decision.ACCEPTED));
        samples.learn();
        review(review -> review.decide(
                review.candidates().stream()
                        .filter(each -> each.proposal().cells().get(3).contains("new entry"))
                        .toList(),
                Decision.ACCEPTED));

        review(review -> review.decide(entry, Decision.PENDING));

        assertThat(samples.translate("la casa de la ciudad")).isEqualTo("the mansion of the city");
        assertThat(samples.translate("la casa")).isEqualTo("the house");
    }

    @Test
    void aModeWithNoSelectionStageGetsOneOnAccepting() throws IOException {
        Path modes = samples.pair.resolve("modes.xml");
        Files.writeString(modes, Files.readString(modes).replaceAll("(?s)<program name=\"lrx-proc.*?</program>", ""));
        String first = samples.translate("la estación");
        samples.learn();
        assertThat(Files.readString(modes)).doesNotContain("lrx-proc");

        acceptAsShown(candidate(first.equals("the season") ? "station" : "season"));
        assertThat(samples.translate("la estación")).isEqualTo("the season");
        assertThat(samples.translate("la estación nueva")).isEqualTo("the new station");
    }

    private void acceptAsShown(Candidate candidate) throws IOException {
        List<String> expected = new ArrayList<>(translations());
        List<SentenceChange> changes = review(review -> {
            review.score(List.of(candidate), Accuracy.EXACT, Progress.NONE);
            return review.changes(candidate);
        });
        changes.forEach(change -> expected.set(change.number() - 1, change.after()));

        assertThat(changes).anyMatch(SentenceChange::isBetter);
        assertThat(review(review -> review.decide(List.of(candidate), Decision.ACCEPTED))
                        .refusals())
                .isEmpty();
        assertThat(translations()).isEqualTo(expected);
    }

    private List<String> translations() throws IOException {
        return Cli.run(
                        Files.readString(samples.source),
                        "translate",
                        "-u",
                        "--lines",
                        "-d",
                        samples.pair,
                        SelectionSamples.MODE)
                .lines()
                .toList();
    }

    private Candidate candidate(String translation) {
        return review(Review::candidates).stream()
                .filter(each -> each.proposal().key().parts().get(1).equals(translation))
                .findFirst()
                .orElseThrow();
    }

    private <T> T review(Function<Review, T> work) {
        try (Pair pair = Pair.open(samples.pair)) {
            return work.apply(ReviewFactory.review(pair, SelectionSamples.MODE, RunOptions.DEFAULT, Map.of()));
        }
    }
}
