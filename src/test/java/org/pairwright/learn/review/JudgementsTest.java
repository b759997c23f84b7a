package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.learn.review.Judgement.Cause;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.pair.effect.SentenceChange;

class JudgementsTest {
    private static final SentenceChange SHOP = change("the store", "the shop");

    @TempDir
    Path scratch;

    @Test
    void aJudgementHoldsForTheSameTextsInEitherOrder() {
        store().put("tienda", SHOP, Optional.of(new Judgement(Outcome.WORSE, Optional.of(Cause.CONTEXT))));

        SentenceChange back = change("the shop", "the store");
        assertThat(store().find(List.of(SHOP, back, change("the store", "the tent"))))
                .isEqualTo(Map.of(
                        SHOP, new Judgement(Outcome.WORSE, Optional.of(Cause.CONTEXT)),
                        back, new Judgement(Outcome.BETTER, Optional.of(Cause.CONTEXT))));
    }

    @Test
    void theLastWordCountsInTheTotals() {
        SentenceChange tent = change("the store", "the tent");
        SentenceChange hut = change("the store", "the hut");
        Stream.of(SHOP, tent, hut).forEach(each -> judge(each, Outcome.BETTER));
        store().put("tienda", tent, Optional.of(new Judgement(Outcome.WORSE, Optional.of(Cause.ENTRY))));
        store().put("tienda", hut, Optional.empty());

        JudgementCounts tally = store().bySubject().get("tienda");
        assertThat(tally.readable()).isEqualTo("1 better (50%), 1 worse (50%), 0 equal (0%)");
        assertThat(tally.causes(Outcome.WORSE)).containsExactly("Bad dictionary entry: 1 (100%)");
    }

    @Test
    void aBlindJudgeSeesEitherSystemFirstAboutAsOften() {
        List<SentenceChange> changes = IntStream.range(0, 1000)
                .mapToObj(i -> change("old " + i, "recent " + i))
                .toList();

        assertThat(changes.stream().filter(Blinding::swaps).count()).isBetween(430L, 570L);
        assertThat(changes)
                .allMatch(each -> Blinding.swaps(each) != Blinding.swaps(change(each.after(), each.before())));
    }

    private void judge(SentenceChange change, Outcome outcome) {
        store().put("tienda", change, Optional.of(new Judgement(outcome, Optional.empty())));
    }

    private Judgements store() {
        return Judgements.in(scratch);
    }

    private static SentenceChange change(String one, String other) {
        return new SentenceChange(1, "la tienda", List.of("the shop"), one, other, 0);
    }
}
