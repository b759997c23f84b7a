package org.pairwright.app.gui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;

/** The tabs of the open files, and the commands that act on the one in front. */
public final class EditorView extends StackPane {
    private final Session session;
    private final EditorViewModel model;
    private final TabPane tabs = Controls.styled(new TabPane(), "editor-tabs");
    private final Map<Document, Tab> tabOf = new HashMap<>();

    public EditorView(Session session, EditorViewModel model) {
        this.session = session;
        this.model = model;
        tabs.setAccessibleText("Open files");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        model.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(document -> tabs.getTabs().remove(tabOf.remove(document)));
                change.getAddedSubList().forEach(this::addTab);
            }
        });
        model.selectedProperty().subscribe(document -> {
            if (document != null) {
                tabs.getSelectionModel().select(tabOf.get(document));
            }
        });
        session.marksProperty()
                .subscribe(problems -> tabs.getTabs().forEach(tab -> paneOf(tab).markProblems()));
        // The text takes the keyboard when it is ready, unless by then the user has gone back to the sentence.
        session.signals().locationOpened().listen(at -> {
            if (getScene() != null && getScene().getFocusOwner() instanceof TextArea) {
                tabs.requestFocus();
                model.find(at.file()).ifPresent(document -> document.jumpTo(at));
            }
        });
        Node empty = Controls.emptyState(
                Feather.EDIT_3, "No file is open", "Pick a file on the left, or click a rule in the trace.");
        getChildren().addAll(tabs, Controls.shownWhen(empty, Bindings.isEmpty(model.documents())));
        tabs.visibleProperty().bind(empty.visibleProperty().not());
    }

    public void run(EditorCommand command) {
        Optional.ofNullable(tabs.getSelectionModel().getSelectedItem())
                .flatMap(tab -> paneOf(tab).editor())
                .ifPresent(editor -> editor.run(command));
    }

    private static DocumentPane paneOf(Tab tab) {
        return (DocumentPane) tab.getContent();
    }

    private void addTab(Document document) {
        Tab tab = new Tab("", new DocumentPane(session, model, document));
        Callable<String> title =
                () -> FileNames.briefest(document.path(), session.mode()) + (document.isDirty() ? " *" : "");
        tab.textProperty().bind(Bindings.createStringBinding(title, session.modeProperty(), document.dirty));
        tab.setTooltip(Controls.tooltip(document.path().toString()));
        if (document.readOnly) {
            tab.setGraphic(Controls.named(new FontIcon(Feather.LOCK), "read-only", "Read-only"));
        }
        tab.setOnCloseRequest(request -> {
            request.consume();
            model.close(document);
        });
        tab.setOnSelectionChanged(event -> {
            if (tab.isSelected()) {
                model.selectedProperty().set(document);
            }
        });
        tabOf.put(document, tab);
        tabs.getTabs().add(tab);
    }
}
