package org.pairwright.app.gui.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.HybridHome;
import org.pairwright.learn.hybrid.PhraseCandidates;
import org.pairwright.learn.hybrid.experiment.Cell;
import org.pairwright.learn.hybrid.experiment.Design;
import org.pairwright.learn.hybrid.experiment.Experiment;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.NamedCorpus;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** The open mode's experiment: its design, its results so far, and what can be done with them. */
final class ExperimentsViewModel {
    private final Session session;
    final Job job;
    final DesignDraft draft = new DesignDraft();
    final ObjectProperty<Optional<Results>> results = new SimpleObjectProperty<>(Optional.empty());
    /** The cell that is picked in a table. */
    final ObjectProperty<Optional<Cell>> chosen = new SimpleObjectProperty<>(Optional.empty());

    final ObservableList<Diagnostic> problems = FXCollections.observableArrayList();
    /** What the last action achieved; otherwise empty. */
    final StringProperty notice = new SimpleStringProperty("");

    private Optional<OpenExperiment> current = Optional.empty();

    private record OpenExperiment(Pair pair, String mode, ExperimentFolder folder) {
        ModelFolder model() {
            return new ModelFolder(HybridHome.of(pair, mode).model());
        }

        List<Path> inputs() {
            return Stream.concat(folder.inputs().stream(), model().files().stream())
                    .toList();
        }

        Optional<NamedCorpus> attached() {
            Optional<CorpusChoice> corpus = pair.isInstalled() ? Optional.empty() : new AttachedCorpora(pair).of(mode);
            return corpus.filter(each -> !each.sourceOnly()).map(NamedCorpus::of);
        }
    }

    /** An experiment as its folder has it, and the corpus to begin with if there has been none. */
    private record StoredExperiment(
            Optional<Results> results, Optional<Diagnostic> outdated, Optional<NamedCorpus> attached) {}

    ExperimentsViewModel(Session session) {
        this.session = session;
        job = session.newJob();
        session.pairProperty().subscribe(pair -> followMode());
        session.modeProperty().subscribe(mode -> followMode());
        session.signals().corpusAttached().listen(corpus -> {
            if (draft.corpus.get().isEmpty() && !corpus.sourceOnly()) {
                draft.corpus.set(Optional.of(NamedCorpus.of(corpus)));
            }
        });
    }

    Optional<ExperimentFolder> folder() {
        return current.map(OpenExperiment::folder);
    }

    /** Runs what the design asks for and the folder lacks. */
    void run() {
        current.ifPresent(open -> {
            try {
                Design design = draft.design(open.mode());
                Consumer<Results> grown = now -> onUi(open, () -> show(Optional.of(now)));
                start(progress -> experiment(open, design, progress).run(progress, grown), grown);
            } catch (InputException incomplete) {
                problems.setAll(incomplete.diagnostics());
            }
        });
    }

    /** Shows an experiment that the command line made, and runs in its folder from now on. */
    void open(Path folder) {
        ExperimentFolder other = new ExperimentFolder(folder);
        current.ifPresent(open -> start(
                progress -> {
                    Results found = other.readOrRefuse();
                    if (!found.design().mode().equals(open.mode())) {
                        throw otherMode("experiment", found.design().mode());
                    }
                    return new StoredExperiment(Optional.of(found), other.outdated(), Optional.empty());
                },
                found -> {
                    current = Optional.of(new OpenExperiment(open.pair(), open.mode(), other));
                    show(Optional.empty());
                    show(found);
                }));
    }

    void export(Report.Format format, Path file) {
        OutputGuard guard = session.outputGuard();
        OpenExperiment open = current.orElseThrow();
        Report report = new Report(results.get().orElseThrow());
        Runnable write = () -> AtomicFiles.write(guard.withInputs(open.inputs()).check(file), report.as(format));
        session.threads().run(Executors.callable(write), done -> notice.set("Saved " + file + "."), problems::setAll);
    }

    /** Makes the cell's system the one that the workbench shows beside the rules. */
    void showInWorkbench(Cell cell) {
        Design design = results.get().orElseThrow().design();
        keep((open, progress) -> experiment(open, design, progress).modelOf(cell, progress));
    }

    void showInWorkbench(Path modelFolder) {
        keep((open, progress) -> {
            Model model = new ModelFolder(modelFolder).read();
            if (!model.recipe().mode().equals(open.mode())) {
                throw otherMode("model", model.recipe().mode());
            }
            return new Model(model.recipe().withPair(open.pair()), model.parts(), model.weights());
        });
    }

    void offerInReview(Cell cell) {
        current.ifPresent(open -> start(
                progress -> PhraseCandidates.make(
                        ReviewFactory.review(open.pair(), open.mode(), RunOptions.DEFAULT, Map.of()),
                        cell.preferences()),
                offered -> notice.set(offered.size() + " of "
                        + cell.preferences().size() + " phrases could be read as entries, and now wait in Review.")));
    }

    private void keep(BiFunction<OpenExperiment, Progress, Model> making) {
        current.ifPresent(open -> start(
                progress -> {
                    open.model().write(making.apply(open, progress));
                    return open;
                },
                kept -> session.showSentence(session.sentenceProperty().get())));
    }

    private Experiment experiment(OpenExperiment open, Design design, Progress progress) {
        progress.check("Reading the corpus", 0, 0);
        return new Experiment(open.pair(), design, open.folder(), warning -> onUi(open, () -> problems.add(warning)));
    }

    private <T> void start(Function<Progress, T> work, Consumer<T> done) {
        problems.clear();
        notice.set("");
        job.submit(work, done, problems::setAll);
    }

    /** What comes from a worker is dropped if the mode has changed meanwhile. */
    private void onUi(OpenExperiment from, Runnable update) {
        session.threads().ui().execute(() -> {
            if (current.equals(Optional.of(from))) {
                update.run();
            }
        });
    }

    private void followMode() {
        String mode = session.mode();
        Optional<OpenExperiment> now = session.pair()
                .filter(pair -> !mode.isEmpty())
                .map(pair -> new OpenExperiment(
                        pair,
                        mode,
                        new ExperimentFolder(HybridHome.of(pair, mode).experiment())));
        if (now.equals(current)) {
            return;
        }
        job.cancel();
        current = now;
        draft.show(Optional.empty());
        show(Optional.empty());
        now.ifPresent(open -> start(
                progress ->
                        new StoredExperiment(open.folder().read(), open.folder().outdated(), open.attached()),
                this::show));
    }

    private void show(StoredExperiment found) {
        draft.show(found.results().map(Results::design));
        if (found.results().isEmpty()) {
            draft.corpus.set(found.attached());
        }
        found.outdated().ifPresent(problems::add);
        show(found.results());
    }

    /** The choice follows the best system as cells finish, unless the user has picked another. */
    private void show(Optional<Results> now) {
        Optional<Cell> best = results.get().flatMap(Results::bestOnDev);
        Optional<Cell> picked = chosen.get().filter(cell -> !best.equals(Optional.of(cell)));
        results.set(now);
        chosen.set(now.flatMap(all -> picked.flatMap(was -> all.cell(was.strategy(), was.size(), was.domain()))
                .or(all::bestOnDev)));
    }

    private static InputException otherMode(String what, String mode) {
        return new InputException("That " + what + " is for " + mode + ".", "Open that mode first.");
    }
}
