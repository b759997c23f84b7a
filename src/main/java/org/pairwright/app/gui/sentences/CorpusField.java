package org.pairwright.app.gui.sentences;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;

/** Lets the user choose a parallel corpus, and tells at once how it reads: its size, a first pair, and what was skipped. */
public final class CorpusField extends VBox {
    private static final int WARNINGS_SHOWN = 4;

    private record Summary(int size, SentencePair first, List<Diagnostic> warnings) {}

    private final Session session;
    private final Sides ofMode;
    private final String whenEmpty;
    private final LatestWork reading;
    private final Label names = Controls.label("");
    private final TextField languages = new TextField();
    private final TextField columns = new TextField();
    private final VBox report = Controls.styled(new VBox(), "corpus-report");
    private final ObjectProperty<Optional<CorpusChoice>> picked = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<CorpusChoice>> choice = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty unsettled = new SimpleBooleanProperty();

    /**
     * Makes an empty field.
     *
     * @param name what it is to screen readers, such as "corpus"
     * @param whenEmpty what it says while nothing is chosen
     */
    public CorpusField(Session session, String name, String whenEmpty) {
        CorpusPicker picker = new CorpusPicker(session);
        ofMode = picker.sides();
        this.session = session;
        this.whenEmpty = whenEmpty;
        reading = new LatestWork(session.threads());
        String id = name.replace(' ', '-');
        Button choose = Controls.button("Choose…", () -> picker.withReferences(this::set));
        Button clear = Controls.iconButton(Feather.X, "Do without the " + name, () -> picked.set(Optional.empty()));
        Button encoding = Controls.named(
                Controls.button("Encoding…", this::chooseEncodings),
                id + "-encoding",
                "Choose the encoding of the " + name);
        Controls.named(languages, id + "-languages", "Languages of the " + name)
                .setPromptText(ofMode.sourceLanguage() + "," + ofMode.targetLanguage());
        Controls.named(columns, id + "-columns", "Columns of the " + name).setPromptText("source,target or 1,2");
        languages.setPrefColumnCount(7);
        columns.setPrefColumnCount(11);
        HBox sides = Controls.row(
                Controls.label("Languages", "muted"), languages, Controls.label("Columns", "muted"), columns);
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.named(choose, "choose-" + id, "Choose the " + name),
                                names,
                                Controls.spacer(),
                                Controls.shownWhen(Controls.whole(encoding), picked.map(Optional::isPresent)),
                                Controls.shownWhen(clear, picked.map(Optional::isPresent))),
                        Controls.shownWhen(
                                sides,
                                picked.map(files ->
                                        files.isPresent() && files.get().files().size() == 1)),
                        report);
        getStyleClass().add("corpus-field");
        picked.subscribe(files -> read());
        Stream.of(languages, columns).forEach(field -> field.textProperty().subscribe((was, now) -> read()));
    }

    /** Present once the files have been read without an error. */
    public ReadOnlyObjectProperty<Optional<CorpusChoice>> choiceProperty() {
        return choice;
    }

    /** Whether files are chosen that cannot be read, or have not been yet. */
    public ReadOnlyBooleanProperty unsettledProperty() {
        return unsettled;
    }

    public void set(CorpusChoice corpus) {
        Sides sides = corpus.sides();
        boolean isUsual = sides.sourceLanguage().equals(ofMode.sourceLanguage())
                && sides.targetLanguage().equals(ofMode.targetLanguage());
        picked.set(Optional.empty());
        languages.setText(
                isUsual || sides.sourceLanguage().isEmpty()
                        ? ""
                        : sides.sourceLanguage() + "," + sides.targetLanguage());
        columns.setText(String.join(",", sides.columns()));
        picked.set(Optional.of(corpus));
    }

    private void chooseEncodings() {
        picked.get()
                .ifPresent(corpus -> new EncodingQuestion(session)
                        .ask(
                                corpus.allFiles(),
                                file -> true,
                                corpus.encodings(),
                                encodings -> picked.set(Optional.of(corpus.with(encodings)))));
    }

    private void read() {
        reading.cancel();
        choice.set(Optional.empty());
        unsettled.set(picked.get().isPresent());
        names.setText(picked.get().map(CorpusChoice::readable).orElse(whenEmpty));
        report.getChildren().clear();
        if (picked.get().isEmpty()) {
            return;
        }
        List<String> codes = parts(languages);
        if ((!codes.isEmpty() && codes.size() != 2) || parts(columns).size() == 1) {
            report.getChildren()
                    .add(Controls.paragraph("Give the source and the target, with a comma between.", "muted"));
            return;
        }
        CorpusChoice corpus = new CorpusChoice(
                picked.get().get().files(),
                picked.get().get().moreReferences(),
                new Sides(
                        codes.isEmpty() ? ofMode.sourceLanguage() : codes.get(0),
                        codes.isEmpty() ? ofMode.targetLanguage() : codes.get(1),
                        parts(columns)),
                false,
                picked.get().get().encodings());
        report.getChildren().add(Controls.label("Reading…", "muted"));
        Pipeline pipeline = Optional.ofNullable(session.loadedProperty().get())
                .map(LoadedMode::pipeline)
                .orElse(new Pipeline(List.of(), List.of()));
        reading.submit(
                () -> {
                    ParallelCorpus read = corpus.read(pipeline);
                    return new Summary(read.size(), read.pairs().get(0), read.warnings());
                },
                summary -> show(corpus, summary),
                failure -> report.getChildren()
                        .setAll(new Banner(
                                Banner.Tone.ERROR,
                                FileNames.placed(failure.get(0))
                                        .replace("--columns", "Columns")
                                        .replace("--languages", "Languages")
                                        .replace(FileNames.CHOOSE_AGAIN, "Press Encoding to name its encoding"))));
    }

    private void show(CorpusChoice corpus, Summary summary) {
        names.setText(corpus.readable() + ": " + Quantity.of(summary.size(), "pair"));
        report.getChildren()
                .setAll(
                        Controls.label(summary.first().source(), "muted"),
                        Controls.label("→ " + summary.first().references().get(0), "muted"));
        if (!summary.warnings().isEmpty()) {
            report.getChildren()
                    .add(new Banner(
                            Banner.Tone.WARNING,
                            summary.warnings().stream()
                                    .limit(WARNINGS_SHOWN)
                                    .map(FileNames::placed)
                                    .collect(Collectors.joining("\n"))));
        }
        choice.set(Optional.of(corpus));
        unsettled.set(false);
    }

    private static List<String> parts(TextField field) {
        return Stream.of(field.getText().split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
