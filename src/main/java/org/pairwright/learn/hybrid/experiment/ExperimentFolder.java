package org.pairwright.learn.hybrid.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.BuildDigest;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.StoredPaths;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StoredJson;

/**
 * An experiment on disk. Every step's file is named after all that went into it, so a change to the pair, a corpus or the release
 * redoes what it touches and nothing else.
 */
public record ExperimentFolder(Path path) {
    private static final int VERSION = 1;

    /** Version 1 of the plan named files by their absolute paths, and did not know the release. */
    private static final int PLAN_VERSION = 2;

    private static final String PLAN = "experiment.json";

    /**
     * The design that was last run.
     *
     * @param training a digest of the training data, for each size
     * @param testing a digest of the pair, the tuning set and the test set, for each domain
     * @param toTranslate a digest of the source text of all the domains, whose phrases some strategies add to the corpus
     */
    record Plan(
            Design design,
            Map<Integer, String> training,
            Map<String, String> testing,
            @Nullable String toTranslate,
            @Nullable String release) {
        Plan renamed(UnaryOperator<String> name) {
            return new Plan(design.renamed(name), training, testing, toTranslate, release);
        }
    }

    /** Empty if no experiment has been begun here. */
    public Optional<Results> read() {
        return readPlan().map(this::read);
    }

    public Results readOrRefuse() {
        return read().orElseThrow(() -> new InputException(
                SourceLocation.of(path),
                "This is not an experiment: it has no experiment.json.",
                "Name a folder that pairwright hybrid experiment made."));
    }

    /** The warning to show with results that this release might not give. */
    public Optional<Diagnostic> outdated() {
        return readPlan()
                .filter(plan -> !BuildDigest.digest().equals(plan.release()))
                .map(plan -> Diagnostic.warning(
                        null,
                        "Another release of Pairwright measured these results.",
                        "Run the experiment again to redo them."));
    }

    /** The one file that running the experiment again replaces. */
    public Path planFile() {
        return path.resolve(PLAN);
    }

    /** What the experiment keeps, and the texts that it reads. */
    public List<Path> inputs() {
        List<Path> files = new ArrayList<>(StoredPaths.within(path.resolve("cells")));
        files.addAll(StoredPaths.within(steps()));
        files.add(planFile());
        StoredPaths.within(path).stream()
                .filter(file -> String.valueOf(file.getFileName()).contains("judgements."))
                .forEach(files::add);
        readPlan().ifPresent(plan -> files.addAll(plan.design().files()));
        return files;
    }

    Optional<Plan> readPlan() {
        return plan().read()
                .map(plan -> plan.renamed(StoredPaths.reading(
                        planFile(), plan.design().corpus().files().get(0))));
    }

    void write(Plan plan) {
        plan().write(plan.renamed(StoredPaths.writing(planFile())));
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

    private StoredJson<Plan> plan() {
        return new StoredJson<>(planFile(), Plan.class, PLAN_VERSION);
    }

    StoredJson<TestText> text(Plan plan, String domain) {
        String inputs = digest(plan.testing().getOrDefault(domain, ""), plan.release());
        return new StoredJson<>(path.resolve("cells/rules-" + inputs + ".json"), TestText.class, VERSION);
    }

    StoredJson<Cell> cell(Plan plan, Strategy strategy, int size, String domain) {
        String inputs = digest(
                plan.training().getOrDefault(size, ""),
                plan.testing().getOrDefault(domain, ""),
                plan.release(),
                strategy.inCorpus() == Strategy.Level.NONE ? null : plan.toTranslate());
        return new StoredJson<>(
                path.resolve("cells/" + strategy.label() + "-" + size + "-" + inputs + ".json"), Cell.class, VERSION);
    }

    /** For the steps that cells share. */
    Path steps() {
        return path.resolve("steps");
    }

    /** Of those that are there. */
    private static String digest(@Nullable String... parts) {
        return Digest.of(Stream.of(parts).filter(Objects::nonNull).toList());
    }
}
