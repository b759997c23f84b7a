package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # better, worse, new marks, BLEU, by the paper, by default
            2,  0,  0,  0.1, true,  true
            1,  0,  0,  0.1, false, false
            0,  0,  0,  0,   false, false
            13, 10, 0,  0.1, true,  true
            12, 10, 0,  0.1, false, false
            5,  0,  1,  0.1, true,  false
            5,  1,  0, -0.1, true,  false
            5,  1,  0,  0,   true,  false
            """)
    void theDefaultAsksWhatThePaperDoesAndAGainWithNoNewMark(
            int better, int worse, int marks, double bleu, boolean byPaper, boolean byDefault) {
        Effect effect = new Effect("", "", 30, 30, better + worse, better, worse, marks, bleu, "", Accuracy.EXACT);
        assertThat(Thresholds.PAPER.judge(effect).isYes()).isEqualTo(byPaper);
        assertThat(Thresholds.USUAL.judge(effect).isYes()).isEqualTo(byDefault);
    }
}
