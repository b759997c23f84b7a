package org.pairwright.app.gui.sentences;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Encodings;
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

    private final Session session;
    private final Sides ofMode;
    private final String whenEmpty;
    private final Job reading;
    private final Label names = Controls.label("");
    private final TextField languages;
    private final TextField columns;
    private final VBox report = Controls.vbox("corpus-report");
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
        reading = session.newJob();
        String id = name.replace(' ', '-');
        Button choose = Controls.button("Choose…", () -> picker.withReferences(this::set));
        Controls.named(choose, "choose-" + id, "Choose the " + name);
        Button encoding = Controls.button("Encoding…", this::chooseEncodings);
        Controls.named(encoding, id + "-encoding", "Choose the encoding of the " + name);
        Button clear = Controls.iconButton(Feather.X, "Do without the " + name, () -> picked.set(Optional.empty()));
        Node ofPicked =
                Controls.shownWhen(Controls.whole(Controls.row(encoding, clear)), picked.map(Optional::isPresent));

        languages = Controls.field(id + "-languages", "Languages of the " + name, languagesOf(ofMode));
        columns = Controls.field(id + "-columns", "Columns of the " + name, "source,target or 1,2");
        languages.setPrefColumnCount(7);
        columns.setPrefColumnCount(11);
        HBox sides = Controls.row(
                Controls.label("Languages", "muted"), languages, Controls.label("Columns", "muted"), columns);
        Controls.shownWhen(
                sides,
                picked.map(files -> files.isPresent() && files.get().files().size() == 1));
        getChildren().addAll(Controls.row(choose, names, Controls.spacer(), ofPicked), sides, report);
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
        boolean isUsual = sides.sourceLanguage().isEmpty() || languagesOf(sides).equals(languagesOf(ofMode));
        picked.set(Optional.empty());
        languages.setText(isUsual ? "" : languagesOf(sides));
        columns.setText(String.join(",", sides.columns()));
        picked.set(Optional.of(corpus));
    }

    private void chooseEncodings() {
        CorpusChoice corpus = picked.get().orElseThrow();
        Consumer<Encodings> use = encodings -> picked.set(Optional.of(corpus.with(encodings)));
        new EncodingQuestion(session).ask(corpus.allFiles(), file -> true, corpus.encodings(), use);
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
        CorpusChoice files = picked.get().get();
        List<String> two = codes.isEmpty() ? List.of(ofMode.sourceLanguage(), ofMode.targetLanguage()) : codes;
        Sides sides = new Sides(two.get(0), two.get(1), parts(columns));
        CorpusChoice corpus = new CorpusChoice(files.files(), files.moreReferences(), sides, false, files.encodings());
        report.getChildren().add(Controls.label("Reading…", "muted"));
        Pipeline pipeline = session.loaded().map(LoadedMode::pipeline).orElse(new Pipeline(List.of(), List.of()));
        reading.submit(() -> corpus.read(pipeline), read -> show(corpus, read), this::showFailure);
    }

    private void show(CorpusChoice corpus, ParallelCorpus read) {
        names.setText(corpus.readable() + ": " + Quantity.of(read.size(), "pair"));
        SentencePair first = read.pairs().get(0);
        Label translation = Controls.label("→ " + first.references().get(0), "muted");
        report.getChildren().setAll(Controls.label(first.source(), "muted"), translation);
        List<String> warnings = read.warnings().stream()
                .limit(WARNINGS_SHOWN)
                .map(FileNames::placed)
                .toList();
        if (!warnings.isEmpty()) {
            report.getChildren().add(Banner.warning(String.join("\n", warnings)));
        }
        choice.set(Optional.of(corpus));
        unsettled.set(false);
    }

    private void showFailure(List<Diagnostic> failure) {
        String message = FileNames.placed(failure.get(0))
                .replace("--columns", "Columns")
                .replace("--languages", "Languages")
                .replace(FileNames.CHOOSE_AGAIN, "Press Encoding to name its encoding");
        report.getChildren().setAll(new Banner(Banner.Tone.ERROR, message));
    }

    private static String languagesOf(Sides sides) {
        return sides.sourceLanguage() + "," + sides.targetLanguage();
    }

    private static List<String> parts(TextField field) {
        return Stream.of(field.getText().split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
