package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.InputException;
import org.pairwright.testing.Stages;

/** Rules that would never end, or fill the memory, end in an error for the user. */
@Tag("slow")
class RecursiveLimitsTest {
    private static final String NOUN = "^oar<n>/pala<n>$ ";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            N -> n {1}; N -> N {1};                          # 1  # without end
            N -> n {1} | N N {1 _ 2} | N N N {1 _ 2 _ 3};    # 40 # too many parses
            N -> n {1} | N n {1 _ 1};                        # 40 # over a million words
            m: (always 1(m)); N -> n {1(m)};                 # 1  # call themselves
            N -> n {1} | N n {1 _ 2};                        # 1100 # more than 1000 deep
            """)
    void rulesThatRunAwayAreStoppedAtTheirLine(String rules, int words, String problem) {
        assertThatThrownBy(() -> Stages.run(RtxRules.stage("n: _; N: _;\n" + rules), NOUN.repeat(words)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rules.rtx:2", problem);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> RtxRules.stage("n: _; N: _;\nN -> n ?" + "(".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rules.rtx:2");
    }
}
