package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.testing.Scores;

class RulingTest {
    private static final String LEARNT = state('a', 'x');

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # ruled   | rests on | measured | better | worse | advice   | reason
            BY_SCORES |          | then     | 10     | 0     | YES      | 10 better and none worse.
            YES       | PENDING  | then     | 10     | 0     | YES      | 10 better and none worse.
            YES       | PENDING  | then     | 0      | 2     | YES      | Ruled.
            YES       | PENDING  | later    | 0      | 2     | YES      | Ruled.
            YES       | ACCEPTED | later    | 0      | 2     | NO       | It only makes sentences worse.
            YES       | REJECTED | then     | 0      | 2     | NO       | It only makes sentences worse.
            YES       |          | then     | 0      | 2     | YES      | Ruled.
            YES       |          | later    | 0      | 2     | NO       | It only makes sentences worse.
            YES       | PENDING  | other    | 0      | 2     | NO       | It only makes sentences worse.
            NO        | PENDING  | never    | 0      | 0     | NO       | Ruled.
            NO        | PENDING  | then     | 10     | 0     | NO       | Ruled.
            NO        | PENDING  | then     | 0      | 2     | NO       | It only makes sentences worse. Ruled.
            NO        | ACCEPTED | later    | 10     | 0     | YES      | 10 better and none worse.
            NO        | REJECTED | then     | 10     | 0     | YES      | 10 better and none worse.
            REFUSED   | ACCEPTED | later    | 10     | 0     | NO       | Ruled.
            REFUSED   | REJECTED | then     | 10     | 0     | YES      | 10 better and none worse.
            FRAGMENT  |          | other    | 10     | 0     | FRAGMENT | Ruled. 10 better and none worse.
            """)
    void aReasonComesFromTheShownNumbersOrNamesWhatElseItRestsOn(
            Ruling.Outcome ruled,
            Decision basis,
            String when,
            int better,
            int worse,
            Recommendation.Advice advice,
            String reason) {
        Optional<Effect> effect = Optional.ofNullable(
                        Map.of("then", LEARNT, "later", state('b', 'x'), "other", state('a', 'y'))
                                .get(when))
                .map(state -> Scores.effect(state, better, worse, better - worse));

        assertThat(new Ruling(LEARNT, Thresholds.USUAL, ruled, "Ruled.")
                        .recommendation(effect, Stream.ofNullable(basis).toList()))
                .get()
                .returns(advice, Recommendation::advice)
                .returns(reason, Recommendation::reason);
    }

    private static String state(char mode, char corpus) {
        return String.valueOf(mode).repeat(StateDigest.LENGTH)
                + String.valueOf(corpus).repeat(StateDigest.LENGTH);
    }
}
