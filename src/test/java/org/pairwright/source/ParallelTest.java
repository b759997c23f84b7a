package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsComeInOrder() {
        assertThat(Parallel.map(4, number -> number * number)).containsExactly(0, 1, 4, 9);
        assertThat(Parallel.map(0, number -> number)).isEmpty();
    }

    @Test
    void theFirstFailureIsThrownAsItIs() {
        assertThatThrownBy(() -> Parallel.map(8, number -> {
                    throw new InputException("Part " + number + " is wrong.", "");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Part 0");
    }
}
