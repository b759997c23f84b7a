package org.pairwright.app.gui.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.Judgements;
import org.pairwright.pair.effect.SentenceChange;

class JudgingViewModelTest {
    private static final List<SentenceChange> CHANGES =
            List.of(new SentenceChange(1, "la casa", List.of(), "the house", "the home", 0));

    private final Session session = new Session(Threads.INLINE, new ScriptedDialogs());
    private final JudgingViewModel model = new JudgingViewModel(session);

    @TempDir
    Path scratch;

    @Test
    void anotherPairsSentencesAreNotJudgedBecauseTheyAreTheSame() {
        model.show(Judgements.in(scratch.resolve("one")), "casa", CHANGES);
        model.judge(Outcome.BETTER, true);
        assertThat(model.tally().size()).isOne();

        model.clear();
        model.show(Judgements.in(scratch.resolve("other")), "casa", CHANGES);

        assertThat(model.tally().size()).isZero();
    }

    @Test
    void aJudgementThatCannotBeSavedIsNotShownAsGiven() throws IOException {
        model.show(Judgements.in(scratch.resolve("folder/judgements")), "casa", CHANGES);
        Files.writeString(scratch.resolve("folder"), "in the way");

        model.judge(Outcome.BETTER, true);

        assertThat(session.reports()).isNotEmpty();
        assertThat(model.tally().size()).isZero();
    }
}
