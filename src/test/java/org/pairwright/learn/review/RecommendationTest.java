package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecommendationTest {
    @ParameterizedTest
    @CsvSource({"2, 0, true", "1, 0, false", "13, 10, true", "12, 10, false", "39, 30, true", "0, 0, false"})
    void recommendsByThePapersRule(int better, int worse, boolean recommended) {
        assertThat(Recommendation.of(new Effect("", "", 99, 99, better, worse, 0, ""))
                        .isYes())
                .isEqualTo(recommended);
    }
}
