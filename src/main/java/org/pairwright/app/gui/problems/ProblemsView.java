package org.pairwright.app.gui.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.richtext.CodeArea;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.check.CheckFinding;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;

/** Errors first, then warnings; a click opens the place. It unfolds by itself only for a new error. */
public final class ProblemsView extends VBox {
    /** A check waits for a pause in typing, so that it never holds up the trace. */
    private static final Duration PAUSE = Duration.millis(250);

    /** The first trace is slower than the rest. */
    private static final Duration FIRST_PAUSE = Duration.seconds(1);

    private static final KeyCombination QUICK_FIX = new KeyCodeCombination(KeyCode.ENTER, KeyCombination.ALT_DOWN);

    private final ProblemsViewModel model;
    private final EditorViewModel editor;
    private final ListView<CheckFinding> list;
    private final Label summary = Controls.label("", "muted");
    private final CheckBox thisFile = Controls.named(Controls.checkBox("This file"), "this-file", "Only the open file");

    public ProblemsView(Session session, EditorViewModel editor) {
        this.editor = editor;
        model = new ProblemsViewModel(session);
        list = RowCell.list(
                this::row,
                finding -> finding.diagnostic().format(),
                finding -> Optional.ofNullable(finding.diagnostic().at()).ifPresent(session::openLocation));
        Controls.styled(Controls.named(list, "problems", "Problems"), "problem-list", "first-stop");
        model.findings.subscribe(findings -> fill());
        thisFile.selectedProperty().subscribe(this::fill);
        editor.selectedProperty().subscribe((was, now) -> fill());
        checkAfterEachLoad(session);

        BooleanProperty expanded = new SimpleBooleanProperty();
        // Most real pairs come with findings, which should not take room from the editor until an edit adds an error.
        model.findings
                .map(findings -> findings.stream().filter(CheckFinding::isError).count())
                .subscribe((before, errors) ->
                        expanded.set((errors > before && model.areErrorsNews()) || (errors > 0 && expanded.get())));
        // A file that no longer loads has one error, which may stand in place of as many that it came with.
        session.problemsProperty()
                .map(problems -> problems.stream().anyMatch(Diagnostic::isError))
                .subscribe((was, broken) -> expanded.set(broken || expanded.get()));
        Controls.shownWhen(list, Bindings.isNotEmpty(list.getItems()).and(expanded));
        getChildren().addAll(header(expanded), list);
        getStyleClass().add("problems");
        setMinHeight(USE_PREF_SIZE);
    }

    /** Lets Alt+Enter in the editor mend the caret's line. Of several fixes the user picks one. */
    public void offerFixesIn(Node editorView) {
        editorView.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            Document document = editor.selectedProperty().get();
            if (QUICK_FIX.match(key) && document != null && key.getTarget() instanceof CodeArea area) {
                key.consume();
                offer(model.fixesAt(document.caret()), area);
            }
        });
    }

    private void offer(List<PairEdit> fixes, CodeArea area) {
        if (fixes.size() == 1) {
            model.apply(fixes.get(0));
        } else if (!fixes.isEmpty()) {
            ContextMenu menu = new ContextMenu(fixes.stream()
                    .map(fix -> Controls.menuItem(fix.title(), () -> model.apply(fix)))
                    .toArray(MenuItem[]::new));
            Bounds caret = area.getCaretBounds().orElse(area.localToScreen(area.getLayoutBounds()));
            menu.show(area.getScene().getWindow(), caret.getMinX(), caret.getMaxY());
        }
    }

    private void checkAfterEachLoad(Session session) {
        PauseTransition pause = new PauseTransition(FIRST_PAUSE);
        pause.setOnFinished(event -> {
            pause.setDuration(PAUSE);
            long start = System.nanoTime();
            // A slow check would still be running at the next key, so it waits for a longer pause.
            model.check(() -> pause.setDuration(Duration.millis(
                    Math.min(FIRST_PAUSE.toMillis(), Math.max(PAUSE.toMillis(), 2e-6 * (System.nanoTime() - start))))));
        });
        session.loadingProperty().subscribe(loading -> {
            if (loading) {
                pause.stop();
            } else {
                pause.playFromStart();
            }
        });
    }

    private HBox header(BooleanProperty expanded) {
        ObservableValue<Boolean> any = model.findings.map(findings -> !findings.isEmpty());
        Button fold = Controls.foldButton("Show or hide the problems", expanded);
        fold.visibleProperty().bind(any);

        thisFile.setOnAction(event -> expanded.set(true));
        Label title = Controls.whole(Controls.label("Problems", "panel-title"));
        return Controls.hbox(
                "panel-header", title, summary, Controls.spacer(), Controls.shownWhen(thisFile, any), fold);
    }

    /** Among errors and among warnings, the open file's come first. */
    private void fill() {
        Document open = editor.selectedProperty().get();
        Predicate<CheckFinding> inOpenFile = finding -> open != null && finding.isIn(open.path());
        List<CheckFinding> shown = model.findings.get().stream()
                .filter(finding -> !thisFile.isSelected() || inOpenFile.test(finding))
                .sorted(Comparator.comparing((CheckFinding finding) -> !finding.isError())
                        .thenComparing(finding -> !inOpenFile.test(finding)))
                .toList();
        long errors = shown.stream().filter(CheckFinding::isError).count();
        if (!shown.equals(list.getItems())) {
            boolean moreErrors = errors
                    > list.getItems().stream().filter(CheckFinding::isError).count();
            list.getItems().setAll(shown);
            if (moreErrors) {
                list.scrollTo(0);
            }
        }
        String none = open != null && open.language().needsOutsideCompiler()
                ? "None found. This file is not checked as you type."
                : "None. Mistakes show here as you type.";
        summary.setText(
                shown.isEmpty()
                        ? none
                        : Quantity.of(errors, "error") + ", " + Quantity.of(shown.size() - errors, "warning"));
    }

    private Region row(CheckFinding finding) {
        Label text = Controls.wide(Controls.paragraph(FileNames.placed(finding.diagnostic())));
        HBox row = Controls.hbox(
                "problem-row", Banner.Tone.of(finding.diagnostic()).icon(), text);
        List<PairEdit> fixes = model.fixesOf(finding);
        if (!fixes.isEmpty()) {
            row.getChildren()
                    .add(Controls.vbox(
                            "quick-fixes", fixes.stream().map(this::button).toArray(Node[]::new)));
        }
        return row;
    }

    private Button button(PairEdit fix) {
        Button button = Controls.button(fix.title(), () -> model.apply(fix), "quick-fix");
        button.setFocusTraversable(false);
        return Controls.withTooltip(Controls.wide(button), "Alt+Enter on its line does the same");
    }
}
