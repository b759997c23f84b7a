package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextEditTest {
    private static final String LINES =
            IntStream.range(0, 500).mapToObj(n -> "<e n=\"" + n + "\"/>\n").collect(Collectors.joining());

    @Test
    void leavesWhatLiesBetweenTwoChanges() {
        assertThat(TextEdit.between(LINES, "first" + LINES + "last"))
                .containsExactly(TextEdit.insert(0, "first"), TextEdit.insert(LINES.length(), "last"));
        assertThat(TextEdit.between(LINES, LINES)).isEmpty();
    }

    @Test
    void mergesEditsAndFollowsOffsetsThroughThem() {
        List<TextEdit> edits = List.of(new TextEdit(1, 2, "BBB"), new TextEdit(3, 6, "D"));
        assertThat(TextEdit.merge("abcdefg", edits)).isEqualTo(new TextEdit(1, 6, "BBBcD"));
        assertThat(IntStream.of(1, 2, 5, 7).map(offset -> TextEdit.follow(offset, edits)))
                .containsExactly(1, 4, 6, 7);
    }

    @Test
    void theEditsAlwaysGiveTheOtherText() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            StringBuilder after = new StringBuilder(LINES);
            for (int edit = random.nextInt(12); edit > 0; edit--) {
                int at = random.nextInt(after.length());
                int from = random.nextInt(LINES.length() - 400);
                after.replace(at, at + random.nextInt(300), LINES.substring(from, from + random.nextInt(400)));
            }
            assertThat(TextEdit.apply(LINES, TextEdit.between(LINES, after.toString())))
                    .isEqualTo(after.toString());
        }
    }
}
