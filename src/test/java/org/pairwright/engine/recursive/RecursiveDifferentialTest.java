package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Requirements;

/** Generated rules give the native compiler's code and the native runner's bytes. {@code -Drtx.seeds=N} tries more. */
@Tag("slow")
class RecursiveDifferentialTest {
    private static final int SEEDS = Integer.getInteger("rtx.seeds", 12);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"V3_8,false", "V3_8,true", "V3_9,false", "V3_9,true"})
    void generatedRulesRunAsTheyDoNatively(ApertiumRelease release, boolean xml) throws IOException {
        Requirements.program(release, "rtx-comp");
        Map<RtxComparison.Outcome, Integer> counts = new TreeMap<>();
        List<String> different = new ArrayList<>();
        for (int seed = 1000; seed < 1000 + SEEDS; seed++) {
            try {
                counts.merge(RtxComparison.compare(seed, xml, release, folder), 1, Integer::sum);
            } catch (AssertionError e) {
                different.add("seed " + seed + ": " + e.getMessage());
            }
        }
        System.out.println(release + (xml ? " XML: " : " .rtx: ") + counts);

        assertThat(different).isEmpty();
        assertThat(counts.get(RtxComparison.Outcome.SAME)).isGreaterThan(SEEDS / 3);
    }
}
