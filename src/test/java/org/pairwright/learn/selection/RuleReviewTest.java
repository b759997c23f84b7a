package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Kind;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;

class RuleReviewTest {
    @TempDir
    Path scratch;

    private Lessons lessons;

    @BeforeEach
    void copyTheDemo() throws IOException {
        lessons = new Lessons(scratch);
    }

    @Test
    void aRuleChangesWhatWasShownAndIsTakenBackWithoutATrace() throws IOException {
        String before = Files.readString(lessons.rules);
        lessons.learn();
        assertThat(lessons.rules).hasContent(before);
        Candidate season = candidate("season");
        assertThat(review(review -> review.preview(season)).notes()).contains("It outweighs your default on line 12.");

        acceptAsShown(season);
        assertThat(lessons.translate("la estación")).isEqualTo("the season");
        assertThat(lessons.translate("la estación nueva")).isEqualTo("the new station");
        assertThat(review(review -> review.preview(candidate("season")))
                        .excerpts()
                        .get(0)
                        .text())
                .contains("Accepted: estación = season");

        review(review -> review.decide(List.of(season), Decision.PENDING));
        assertThat(Files.readString(lessons.rules)).isEqualTo(before);
    }

    @Test
    void missingTranslationsComeAsEntriesWithTheRulesThatChooseThem() throws IOException {
        Path bilingual = lessons.pair.resolve("apertium-spa-eng.spa-eng.dix");
        String before = Files.readString(bilingual) + Files.readString(lessons.rules);
        lessons.learn();
        assertThat(candidate("road").proposal().kind()).isEqualTo(Kind.ENTRY);
        assertThat(candidate("building").proposal().context()).contains("new entry");

        acceptAsShown(candidate("building"));
        acceptAsShown(candidate("road"));
        String text = "el camino y la casa de la ciudad. Veo la casa.\n";
        assertThat(lessons.translate(text)).isEqualTo("the road and the building of the city. I see the house.");
        Native.runIn(lessons.pair, "", "make");
        assertThat(Native.runIn(lessons.pair, text, "apertium", "-d", ".", Lessons.MODE)
                        .strip())
                .isEqualTo(lessons.translate(text));

        review(review -> review.decide(review.candidates(), Decision.PENDING));
        assertThat(Files.readString(bilingual) + Files.readString(lessons.rules))
                .isEqualTo(before);
    }

    @Test
    void aRulesNewTranslationOutlivesTheEntryThatBroughtTheWord() throws IOException {
        Files.writeString(lessons.target, Files.readString(lessons.target).replace("building", "mansion"));
        List<Candidate> entry = review(review -> List.of(review.add("palacete", "mansion", "n")));
        review(review -> review.decide(entry, Decision.ACCEPTED));
        lessons.learn();
        review(review -> review.decide(
                review.candidates().stream()
                        .filter(each -> each.proposal().context().contains("new entry"))
                        .toList(),
                Decision.ACCEPTED));

        review(review -> review.decide(entry, Decision.PENDING));

        assertThat(lessons.translate("la casa de la ciudad")).isEqualTo("the mansion of the city");
        assertThat(lessons.translate("la casa")).isEqualTo("the house");
    }

    @Test
    void aModeWithNoSelectionStageGetsOneOnAccepting() throws IOException {
        Path modes = lessons.pair.resolve("modes.xml");
        Files.writeString(modes, Files.readString(modes).replaceAll("(?s)<program name=\"lrx-proc.*?</program>", ""));
        String first = lessons.translate("la estación");
        lessons.learn();
        assertThat(Files.readString(modes)).doesNotContain("lrx-proc");

        acceptAsShown(candidate(first.equals("the season") ? "station" : "season"));
        assertThat(lessons.translate("la estación")).isEqualTo("the season");
        assertThat(lessons.translate("la estación nueva")).isEqualTo("the new station");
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
        return Cli.run(Files.readString(lessons.source), "translate", "-u", "--lines", "-d", lessons.pair, Lessons.MODE)
                .lines()
                .toList();
    }

    private Candidate candidate(String translation) {
        return review(Review::candidates).stream()
                .filter(each -> each.proposal().target().equals(translation))
                .findFirst()
                .orElseThrow();
    }

    private <T> T review(Function<Review, T> work) {
        try (Pair pair = Pair.open(lessons.pair)) {
            return work.apply(Desk.review(pair, Lessons.MODE, RunOptions.DEFAULT, Map.of()));
        }
    }
}
