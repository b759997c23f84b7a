package org.pairwright.learn.mend;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.RuleUse;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.pair.edit.SelectionSetup;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Where a mode's new selection rules go: into its own file, which it may have to be given first. */
record RuleTarget(Snapshot mode, WordFiles files) {

    Mend add(SelectionRule rule) {
        Optional<Path> own = files.rulesFile();
        if (own.isPresent()) {
            return Mend.of(rule.addTo(own.get()));
        }
        SelectionSetup setup = new SelectionSetup(mode);
        return new Mend(rule.addTo(setup.rulesFile()), Optional.of(setup), List.of(setup.summary()));
    }

    /** The total weight of the file's rules that had a say on a word, counted from 0 in the output of look-up. */
    BigDecimal weightOn(Trace trace, int position) {
        Map<SourceLocation, BigDecimal> weights = new HashMap<>();
        files.rulesFile().ifPresent(file -> weigh(mode.xml(file), weights));
        return trace.stage(StageKind.SELECTION).stream()
                .flatMap(stage -> RuleUse.in(trace, stage).stream())
                .filter(use -> use.from() <= position
                        && position < use.from() + use.matched().size())
                .map(use -> weights.getOrDefault(use.rule().at(), BigDecimal.ONE))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Any form of the lemma, or of any word if it is null, in the category that these tags begin with. */
    static Shape shapeOf(@Nullable String lemma, List<String> tags) {
        return new Shape(lemma, tags.isEmpty() ? "" : tags.get(0) + (tags.size() > 1 ? ".*" : ""));
    }

    private static void weigh(XmlElement element, Map<SourceLocation, BigDecimal> weights) {
        String weight = element.attribute("weight", "").strip();
        if (element.is("rule") && weight.matches("\\d+\\.?\\d*|\\.\\d+")) {
            weights.put(element.at(), new BigDecimal(weight));
        }
        element.children().forEach(child -> weigh(child, weights));
    }
}
