package org.pairwright.pair.effect;

import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageKind;

/** The three places in a pipeline where words meet a dictionary: after analysis, before look-up and before generation. */
record WordPlaces(int analysed, int lookUp, int generation) {
    static WordPlaces of(Pipeline pipeline) {
        PipelineLayout layout = pipeline.layout();
        return new WordPlaces(
                layout.end(StageKind.ANALYSIS), layout.start(StageKind.BILINGUAL), layout.start(StageKind.GENERATION));
    }

    boolean has(int place) {
        return place == analysed || place == lookUp || place == generation;
    }
}
