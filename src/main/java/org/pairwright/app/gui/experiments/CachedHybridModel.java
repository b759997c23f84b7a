package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.model.Concordance;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.learn.hybrid.rules.RulePair;

/** A mode's model, read once and joined anew to the pair whenever that is edited. For worker threads. */
final class CachedHybridModel {
    private static final int EXAMPLES = 2;

    private String stamp = "";
    private @Nullable Model model;
    private @Nullable Pipeline joinedTo;
    private @Nullable HybridTranslator translator;
    private @Nullable Concordance concordance;

    /** Empty if the folder holds no model. A damaged one fails once, and not at every key. */
    synchronized Optional<HybridTranslation> translate(ModelFolder folder, Pipeline pipeline, String text) {
        if (!folder.stamp().equals(stamp)) {
            stamp = folder.stamp();
            model = null;
            translator = null;
            concordance = null;
            model = folder.exists() ? folder.read() : null;
        }
        if (model == null) {
            return Optional.empty();
        }
        if (translator == null || !pipeline.equals(joinedTo)) {
            Model joining = model;
            model = null;
            translator = joining.translator(() -> RulePair.of(pipeline));
            model = joining;
            joinedTo = pipeline;
        }
        return Optional.of(translator.explain(text));
    }

    synchronized List<SentencePair> examples(HybridTranslation.Phrase phrase, Sides sides) {
        if (concordance == null && model != null) {
            concordance = Concordance.of(model.recipe(), sides);
        }
        return concordance == null ? List.of() : concordance.examples(phrase, EXAMPLES);
    }
}
