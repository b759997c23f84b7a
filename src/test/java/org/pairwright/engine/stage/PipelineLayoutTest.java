package org.pairwright.engine.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pairwright.engine.stage.StageRole.ANALYSIS;
import static org.pairwright.engine.stage.StageRole.BILINGUAL;
import static org.pairwright.engine.stage.StageRole.DISAMBIGUATION;
import static org.pairwright.engine.stage.StageRole.GENERATION;
import static org.pairwright.engine.stage.StageRole.OTHER;
import static org.pairwright.engine.stage.StageRole.POSTGENERATION;
import static org.pairwright.engine.stage.StageRole.PRETRANSFER;
import static org.pairwright.engine.stage.StageRole.SELECTION;
import static org.pairwright.engine.stage.StageRole.TRANSFER;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PipelineLayoutTest {
    private static final List<StageRole> SEGMENTS =
            List.of(ANALYSIS, DISAMBIGUATION, PRETRANSFER, BILINGUAL, SELECTION, TRANSFER, GENERATION, POSTGENERATION);

    @Test
    void aStageBelongsToASegmentByItsPlace() {
        PipelineLayout layout = layout(
                ANALYSIS,
                OTHER,
                DISAMBIGUATION,
                PRETRANSFER,
                TRANSFER,
                BILINGUAL,
                DISAMBIGUATION,
                SELECTION,
                TRANSFER,
                OTHER,
                GENERATION,
                DISAMBIGUATION,
                SELECTION,
                POSTGENERATION);

        assertThat(sizes(layout)).containsExactly(1, 2, 2, 1, 2, 2, 1, 3);
        assertThat(SEGMENTS.stream().map(layout::indexOf)).containsExactly(0, 2, 3, 5, 7, 8, 10, 13);
    }

    @Test
    void transferThatLooksWordsUpItselfLeavesLookUpAndSelectionEmpty() {
        PipelineLayout layout = layout(ANALYSIS, DISAMBIGUATION, PRETRANSFER, TRANSFER, GENERATION);

        assertThat(sizes(layout)).containsExactly(1, 1, 1, 0, 0, 1, 1, 0);
        assertThat(layout.has(BILINGUAL)).isFalse();
    }

    @Test
    void aLookUpOrSelectionAfterGenerationIsNotTheModesOwn() {
        PipelineLayout layout = layout(ANALYSIS, TRANSFER, GENERATION, BILINGUAL, SELECTION);

        assertThat(List.of(layout.has(BILINGUAL), layout.has(SELECTION))).containsOnly(false);
    }

    @Test
    void aModeMayStopShortOrOnlyRewriteText() {
        assertThat(sizes(layout(ANALYSIS, DISAMBIGUATION))).containsExactly(1, 1, 0, 0, 0, 0, 0, 0);
        assertThat(sizes(layout(POSTGENERATION))).containsExactly(0, 0, 0, 0, 0, 0, 0, 1);
        assertThat(sizes(layout(POSTGENERATION, ANALYSIS, BILINGUAL))).containsExactly(2, 0, 0, 1, 0, 0, 0, 0);
    }

    @Test
    void segmentsCoverAnyModeOnceAndInOrder() {
        Random random = new Random(14);
        List<StageRole> all = List.of(StageRole.values());
        for (int i = 0; i < 5000; i++) {
            StageRole[] roles = random.ints(random.nextInt(9), 0, all.size())
                    .mapToObj(all::get)
                    .toArray(StageRole[]::new);

            List<Integer> sizes = sizes(layout(roles));

            assertThat(sizes).as(Arrays.toString(roles)).allMatch(size -> size >= 0);
            assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(roles.length);
        }
    }

    private static PipelineLayout layout(StageRole... roles) {
        return new PipelineLayout(List.of(roles));
    }

    private static List<Integer> sizes(PipelineLayout layout) {
        return SEGMENTS.stream()
                .map(segment -> layout.end(segment) - layout.start(segment))
                .toList();
    }
}
