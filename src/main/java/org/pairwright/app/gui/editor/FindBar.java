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
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.TextEdit;

/** Searches one file as the query is typed, and replaces what it finds. */
final class FindBar extends GridPane {
    private static final int LONGEST_QUERY_TAKEN = 200;

    private final SourceArea area;
    private final DocumentQueries queries;
    private final TextField query = Controls.field("find", "Text to find", "Find");
    private final TextField replacement = Controls.field("replacement", "Text to put in its place", "Replace with");
    private final ToggleButton matchCase = Controls.named(new ToggleButton("Aa"), "match-case", "Match case");
    private final Label outcome = Controls.label("", "muted");
    private final BooleanProperty replacing = new SimpleBooleanProperty();

    FindBar(SourceArea area, Session session, Document document) {
        this.area = area;
        queries = new DocumentQueries(session, document);
        getStyleClass().add("editor-bar");

        Controls.withTooltip(matchCase, "Match case");
        Stream.of(query.textProperty(), matchCase.selectedProperty())
                .forEach(setting ->
                        setting.subscribe((was, now) -> find(area.getSelection().getStart(), true)));
        Keys.on(this, "Esc", this::close);
        Keys.on(query, "Enter", this::next);
        Keys.on(query, "Shift+Enter", this::previous);
        Keys.on(query, "Tab", () -> (replacing.get() ? replacement : matchCase).requestFocus());
        Keys.on(replacement, "Enter", this::replace);
        HBox replaceControls = Controls.hbox(
                "bar-row", Controls.button("Replace", this::replace), Controls.button("Replace all", this::replaceAll));
        addRow(0, query, findControls());
        addRow(1, Controls.shownWhen(replacement, replacing), Controls.shownWhen(replaceControls, replacing));
        setHgrow(query, Priority.ALWAYS);
        setMinHeight(USE_PREF_SIZE);
        Controls.hidden(this);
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
        return Controls.whole(Controls.hbox(
                "bar-row",
                Controls.styled(matchCase, Styles.FLAT),
                outcome,
                Controls.spacer(),
                Controls.iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", this::previous),
                Controls.iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", this::next),
                Controls.iconButton(Feather.X, "Close (Esc)", this::close)));
    }

    private void close() {
        setVisible(false);
        area.requestFocus();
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

    private void show(TextSearch.SearchHit match) {
        outcome.setText(Controls.number(match.number()) + " of " + Controls.number(match.total()));
        area.reveal(match.start(), match.end());
    }
}
