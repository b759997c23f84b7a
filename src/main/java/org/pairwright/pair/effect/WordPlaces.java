package org.pairwright.pair.effect;

import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageRole;

/** The three places in a pipeline where words meet a dictionary: after analysis, before look-up and before generation. */
record WordPlaces(int analysed, int lookUp, int generation) {
    static WordPlaces of(Pipeline pipeline) {
        PipelineLayout layout = pipeline.layout();
        return new WordPlaces(
                layout.end(StageRole.ANALYSIS), layout.start(StageRole.BILINGUAL), layout.start(StageRole.GENERATION));
    }

    boolean has(int place) {
        return place == analysed || place == lookUp || place == generation;
    }
}
