package org.pairwright.learn.hybrid.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StoredJson;

/**
 * An experiment on disk. Every step's file is named after all that went into it, so a change to the pair or a corpus
 * redoes what it touches and nothing else.
 */
public record ExperimentFolder(Path path) {
    private static final int VERSION = 1;

    /**
     * The design that was last run.
     *
     * @param training a digest of the training data, for each size
     * @param testing a digest of the pair, the tuning set and the test set, for each domain
     */
    record Plan(Design design, Map<Integer, String> training, Map<String, String> testing) {}

    /** Empty if no experiment has been begun here. */
    public Optional<Results> read() {
        return plan().read().map(this::read);
    }

    public Results readOrRefuse() {
        return read().orElseThrow(() -> new InputException(
                SourceLocation.of(path),
                "This is not an experiment: it has no experiment.json.",
                "Name a folder that pairwright hybrid experiment made."));
    }

    Results read(Plan plan) {
        List<TestText> texts = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (Design.Domain domain : plan.design().domains()) {
            text(plan, domain.name()).read().ifPresent(texts::add);
            for (int size : plan.design().sizes()) {
                for (Strategy strategy : plan.design().strategiesAt(size)) {
                    cell(plan, strategy, size, domain.name()).read().ifPresent(cells::add);
                }
            }
        }
        return new Results(plan.design(), texts, cells);
    }

    StoredJson<Plan> plan() {
        return new StoredJson<>(path.resolve("experiment.json"), Plan.class, VERSION);
    }

    StoredJson<TestText> text(Plan plan, String domain) {
        String inputs = plan.testing().getOrDefault(domain, "");
        return new StoredJson<>(
                path.resolve("cells/rules-" + Digest.of(List.of(inputs)) + ".json"), TestText.class, VERSION);
    }

    StoredJson<Cell> cell(Plan plan, Strategy strategy, int size, String domain) {
        String inputs = Digest.of(
                List.of(plan.training().getOrDefault(size, ""), plan.testing().getOrDefault(domain, "")));
        return new StoredJson<>(
                path.resolve("cells/" + strategy.label() + "-" + size + "-" + inputs + ".json"), Cell.class, VERSION);
    }

    /** For the steps that cells share. */
    Path steps() {
        return path.resolve("steps");
    }
}
