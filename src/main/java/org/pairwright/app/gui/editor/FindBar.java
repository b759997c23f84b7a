package org.pairwright.app.gui.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.TextEdit;

/** Searches one file as the query is typed, and replaces what it finds. */
final class FindBar extends GridPane {
    private static final int LONGEST_QUERY_TAKEN = 200;

    private final SourceArea area;
    private final DocumentQueries queries;
    private final TextField query = Controls.named(new TextField(), "find", "Text to find");
    private final TextField replacement = Controls.named(new TextField(), "replacement", "Text to put in its place");
    private final ToggleButton matchCase = Controls.named(new ToggleButton("Aa"), "match-case", "Match case");
    private final Label outcome = Controls.label("", "muted");
    private final BooleanProperty replacing = new SimpleBooleanProperty();

    FindBar(SourceArea area, Session session, Document document) {
        this.area = area;
        queries = new DocumentQueries(session, document, session::report);
        getStyleClass().add("editor-bar");
        query.setPromptText("Find");
        replacement.setPromptText("Replace with");
        matchCase.setTooltip(Controls.tooltip("Match case"));
        Stream.of(query.textProperty(), matchCase.selectedProperty())
                .forEach(setting ->
                        setting.subscribe((was, now) -> find(area.getSelection().getStart(), true)));
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        addRow(0, query, findControls());
        addRow(1, Controls.shownWhen(replacement, replacing), Controls.shownWhen(replaceControls(), replacing));
        setHgrow(query, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void open(boolean toReplace) {
        replacing.set(toReplace);
        setVisible(true);
        int selected = area.getSelection().getLength();
        if (selected > 0
                && selected < LONGEST_QUERY_TAKEN
                && !area.getSelectedText().contains("\n")) {
            query.setText(area.getSelectedText());
        }
        query.requestFocus();
        query.selectAll();
    }

    void next() {
        setVisible(true);
        find(area.getSelection().getEnd(), true);
    }

    void previous() {
        setVisible(true);
        find(area.getSelection().getStart(), false);
    }

    private Node findControls() {
        HBox row = new HBox(
                Controls.styled(matchCase, Styles.FLAT),
                outcome,
                Controls.spacer(),
                Controls.iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", this::previous),
                Controls.iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", this::next),
                Controls.iconButton(Feather.X, "Close (Esc)", this::close));
        row.setMinWidth(USE_PREF_SIZE);
        return Controls.styled(row, "bar-row");
    }

    private Node replaceControls() {
        return Controls.styled(
                new HBox(Controls.button("Replace", this::replace), Controls.button("Replace all", this::replaceAll)),
                "bar-row");
    }

    private void close() {
        setVisible(false);
        area.requestFocus();
    }

    private void keyPressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (key.getCode() == KeyCode.TAB
                && !key.isShiftDown()
                && query.equals(key.getTarget())
                && replacing.get()) {
            replacement.requestFocus();
        } else if (key.getCode() == KeyCode.ENTER && replacement.equals(key.getTarget())) {
            replace();
        } else if (key.getCode() == KeyCode.ENTER && query.equals(key.getTarget())) {
            (key.isShiftDown() ? (Runnable) this::previous : (Runnable) this::next).run();
        } else {
            return;
        }
        key.consume();
    }

    private TextSearch search() {
        return new TextSearch(query.getText(), matchCase.isSelected());
    }

    private void find(int from, boolean forwards) {
        TextSearch search = search();
        queries.askOfText(
                text -> search.find(text, from, forwards),
                match -> match.ifPresentOrElse(
                        this::show, () -> outcome.setText(search.query().isEmpty() ? "" : "Not found")));
    }

    /** Replaces only a match that the user has seen selected; otherwise it finds one first. */
    private void replace() {
        IndexRange selection = area.getSelection();
        if (search().matches(area.getSelectedText())) {
            area.apply(List.of(new TextEdit(selection.getStart(), selection.getEnd(), replacement.getText())));
        }
        next();
    }

    private void replaceAll() {
        TextSearch search = search();
        String with = replacement.getText();
        queries.askOfText(text -> search.replaceAll(text, with), edits -> {
            area.apply(edits);
            outcome.setText(edits.isEmpty() ? "Not found" : Controls.number(edits.size()) + " replaced");
            area.requestFocus();
        });
    }

    private void show(TextSearch.Match match) {
        outcome.setText(Controls.number(match.number()) + " of " + Controls.number(match.total()));
        area.reveal(match.start(), match.end());
    }
}
