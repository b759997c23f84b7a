package org.pairwright.app.gui.mend;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.Diagnostic;

/** A form above a preview of what it would write. The preview is worked out on a worker at every change. */
public class MendDialog extends Dialog<ButtonType> {
    private static final ButtonType WRITE = new ButtonType("Add", ButtonBar.ButtonData.OK_DONE);

    private static final double STALE_OPACITY = 0.6;

    /** What a dialog works on, and where its result goes. The mode is to be asked for on a worker. */
    public record MendContext(Session session, Supplier<Snapshot> mode, Consumer<PairEdit> apply) {}

    private record Planned<T>(T result, PairEdit edit, Optional<String> warning) {}

    private final MendContext context;
    private final Job planning;
    private final GridPane form = Controls.styled(new GridPane(), "mend-form");
    private final VBox preview =
            Controls.styled(Controls.named(new VBox(), "mend-preview", "What will be written"), "mend-preview");
    private final ObjectProperty<PairEdit> edit = new SimpleObjectProperty<>(PairEdit.NONE);
    private final HBox previews = Controls.hbox("mend-previews");
    private final BooleanProperty held = new SimpleBooleanProperty();
    private final Button write;
    private String verb = WRITE.getText();
    private int rows;

    /** Enter was pressed before the preview had caught up with the typing. */
    private boolean isWriteAsked;

    /** The form has this many equal columns after its captions. */
    protected MendDialog(MendContext context, String title, int columns) {
        this.context = context;
        planning = context.session().newJob();
        setTitle(title);

        ColumnConstraints captions = new ColumnConstraints();
        captions.setMinWidth(Region.USE_PREF_SIZE);
        form.getColumnConstraints().add(captions);
        for (int i = 0; i < columns; i++) {
            form.getColumnConstraints()
                    .add(new ColumnConstraints(0, 1, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        }
        form.setMinHeight(Region.USE_PREF_SIZE);
        ScrollPane scroll = Controls.scrolling(preview, "mend-scroll");
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(preview.getAccessibleText());

        previews.getChildren().add(Controls.wide(scroll));
        getDialogPane().setContent(Controls.vbox("mend-dialog", form, Controls.tall(previews)));
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, WRITE);
        write = Controls.named(OwnedDialogs.button(this, WRITE), "mend-write", "Add to the files");
        Controls.disabledWhen(
                write,
                planning.busyProperty()
                        .or(held)
                        .or(Bindings.createBooleanBinding(() -> edit.get().isEmpty(), edit)));
        getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, this::noteEnter);
        getDialogPane().addEventFilter(MouseEvent.MOUSE_PRESSED, press -> isWriteAsked = false);
        planning.busyProperty().addListener((property, was, busy) -> Platform.runLater(this::writeIfAsked));
        preview.opacityProperty().bind(planning.busyProperty().map(busy -> busy ? STALE_OPACITY : 1));
        tell("Reading the dictionaries…");
        setOnHidden(event -> {
            planning.cancel();
            if (WRITE.equals(getResult())) {
                // The dialog has shown which files are shared.
                context.session()
                        .pair()
                        .ifPresent(pair -> pair.sharedFiles().allow(edit.get().files()));
                context.apply().accept(edit.get());
            }
        });
    }

    /** For a change that needs no form, only a look at its warning. */
    static MendDialog confirming(MendContext context, PairEdit edit) {
        MendDialog dialog = new MendDialog(context, edit.title(), 0);
        dialog.plan(mode -> edit);
        return dialog;
    }

    /** Puts a panel beside the preview. The edit cannot be made, by a button that has this text, while the panel is busy. */
    protected final void addPreview(Region panel, ObservableValue<Boolean> busy, String buttonText) {
        previews.getChildren().add(Controls.wide(panel));
        held.bind(busy);
        verb = buttonText;
        write.setText(verb);
        write.setAccessibleText(null);
    }

    /** What the button would write. */
    protected final ObservableValue<PairEdit> editProperty() {
        return edit;
    }

    protected final void beginIn(TextField field) {
        setOnShown(event -> Platform.runLater(field::requestFocus));
    }

    /** The row shows while its first control does. The last control takes the columns that are left. */
    protected final void addRow(String caption, Region... controls) {
        Label label = Controls.shownWhen(
                Controls.label(caption, "panel-title", "mend-caption"), controls[0].visibleProperty());
        label.setLabelFor(controls[0]);
        GridPane.setValignment(label, VPos.TOP);
        int row = rows++;
        form.add(label, 0, row);
        for (int i = 0; i < controls.length; i++) {
            // A control that asked for width would make the columns unequal.
            controls[i].setMinWidth(0);
            controls[i].setPrefWidth(0);
            form.add(controls[i], i + 1, row, i == controls.length - 1 ? GridPane.REMAINING : 1, 1);
        }
    }

    /** Does slow preparation on the worker. */
    protected final <T> void prepare(Function<Snapshot, T> work, Consumer<T> done) {
        planning.submit(() -> work.apply(context.mode().get()), done, this::refuse);
    }

    final void plan(Function<Snapshot, PairEdit> work) {
        plan(work, Function.identity(), planned -> {});
    }

    protected final <T> void plan(Function<Snapshot, T> work, Function<T, PairEdit> editOf, Consumer<T> done) {
        prepare(
                mode -> {
                    T result = work.apply(mode);
                    PairEdit planned = editOf.apply(result);
                    return new Planned<>(result, planned, planned.sharingWarning(mode.pair()));
                },
                planned -> {
                    show(planned.edit(), planned.warning());
                    done.accept(planned.result());
                });
    }

    /** Shows this in place of a preview. */
    protected final void tell(String text) {
        edit.set(PairEdit.NONE);
        preview.getChildren().setAll(Controls.paragraph(text, "muted"));
    }

    private void noteEnter(KeyEvent key) {
        isWriteAsked = key.getCode() == KeyCode.ENTER && key.getTarget() instanceof TextField && planning.isBusy();
    }

    private void writeIfAsked() {
        if (isWriteAsked && !planning.isBusy()) {
            isWriteAsked = false;
            if (write.isDefaultButton()) {
                write.fire();
            }
        }
    }

    private void refuse(List<Diagnostic> failure) {
        edit.set(PairEdit.NONE);
        preview.getChildren().setAll(Banner.of(failure.get(0)));
    }

    private void show(PairEdit planned, Optional<String> warning) {
        edit.set(planned);
        write.setText(warning.isPresent() ? "Write to the shared package" : verb);
        write.setDefaultButton(warning.isEmpty());
        List<Node> nodes = new ArrayList<>();
        warning.ifPresent(text -> nodes.add(Banner.warning(text)));
        planned.notes().forEach(note -> nodes.add(Banner.info(note)));
        for (Path file :
                planned.excerpts().stream().map(Excerpt::file).distinct().toList()) {
            nodes.add(Controls.label(FileNames.brief(file), "panel-title"));
            planned.excerpts().stream()
                    .filter(excerpt -> excerpt.file().equals(file))
                    .forEach(excerpt -> nodes.add(lines(excerpt)));
        }

        preview.getChildren().setAll(nodes);
    }

    /** A correction shows the lines that go, and those that come. */
    private static Node lines(Excerpt excerpt) {
        return !excerpt.text().matches("(?s)[-+] .*")
                ? Controls.paragraph(excerpt.text(), "mono", "excerpt")
                : new VBox(excerpt.text()
                        .lines()
                        .map(line ->
                                Controls.paragraph(line, "mono", "excerpt", line.startsWith("-") ? "loss" : "gain"))
                        .toArray(Node[]::new));
    }
}
