package org.pairwright.app.gui.editor;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyledDocument;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;

/** Searches one file as the query is typed. */
final class FindBar extends HBox {
    private final CodeArea area;
    private final Session session;
    private final LatestWork search;
    private final TextField query = Controls.named(new TextField(), "find", "Text to find");
    private final Label outcome = Controls.label("", "muted");

    FindBar(CodeArea area, Session session) {
        this.area = area;
        this.session = session;
        search = new LatestWork(session.threads());
        getStyleClass().add("find-bar");
        query.setPromptText("Find");
        query.textProperty()
                .addListener((property, was, now) -> find(area.getSelection().getStart(), true));
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        outcome.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(query, Priority.ALWAYS);
        getChildren()
                .addAll(
                        query,
                        outcome,
                        Controls.iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", this::previous),
                        Controls.iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", this::next),
                        Controls.iconButton(Feather.X, "Close (Esc)", this::close));
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void open() {
        setVisible(true);
        int selected = area.getSelection().getLength();
        if (selected > 0 && selected < 200 && !area.getSelectedText().contains("\n")) {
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

    private void close() {
        setVisible(false);
        area.requestFocus();
    }

    private void keyPressed(KeyEvent key) {
        switch (key.getCode()) {
            case ESCAPE -> close();
            case ENTER -> (key.isShiftDown() ? (Runnable) this::previous : (Runnable) this::next).run();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void find(int from, boolean forwards) {
        String wanted = query.getText();
        StyledDocument<?, ?, ?> text = area.getContent().snapshot();
        search.submit(
                () -> TextSearch.find(text.getText(), wanted, from, forwards),
                match -> match.ifPresentOrElse(this::show, () -> outcome.setText(wanted.isEmpty() ? "" : "Not found")),
                session::report);
    }

    private void show(TextSearch.Match match) {
        outcome.setText(match.number() + " of " + match.total());
        if (match.end() <= area.getLength()) {
            area.selectRange(match.start(), match.end());
            area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - SourceArea.LINES_OF_CONTEXT));
            area.requestFollowCaret();
        }
    }
}
