package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DifferenceTest {
    @Test
    void marksWordsAndKeepsOnlyTheirNeighboursWhenAbridged() {
        Difference difference = Difference.between("a b c d old e f g h", "a b c d new e f g h");
        assertThat(difference.before())
                .extracting(Difference.Piece::text)
                .containsExactly("a b c d ", "old", " e f g h");
        assertThat(difference.abridged().after())
                .containsExactly(
                        new Difference.Piece("… d ", false),
                        new Difference.Piece("new", true),
                        new Difference.Piece(" e …", false));
    }
}
