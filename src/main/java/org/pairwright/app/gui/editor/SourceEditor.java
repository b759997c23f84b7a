package org.pairwright.app.gui.editor;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.TextCommand;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.source.TextSpan;

/** A file's text with all that works on it: the bars above, the suggestions over it and the uses below. */
final class SourceEditor extends VBox {
    private final SourceArea area;

    private final DocumentQueries queries;
    private final Label notice = Controls.paragraph("", "editor-notice");
    private final FindBar findBar;
    private final CompletionController completing;
    private final Navigation navigation;
    private final Folding folding;

    SourceEditor(Session session, Document document, SourceArea area) {
        this.area = area;

        queries = new DocumentQueries(session, document, session::report);
        findBar = new FindBar(area, session, document);
        completing = new CompletionController(session, document, area, notice::setText);
        navigation = new Navigation(session, document, area, notice::setText);
        folding = new Folding(area, queries, notice::setText);
        TypingAids.install(area, completing::offerUnasked);
        area.setContextMenu(contextMenu(document.language()));
        area.caretPositionProperty().addListener((property, was, now) -> notice.setText(""));
        notice.setMouseTransparent(true);
        StackPane text = new StackPane(
                new VirtualizedScrollPane<>(area),
                Controls.shownWhen(notice, notice.textProperty().isNotEmpty()),
                completing.list());
        StackPane.setAlignment(notice, Pos.BOTTOM_CENTER);
        StackPane.setMargin(notice, new Insets(20));
        text.setMinHeight(0);
        setVgrow(text, Priority.ALWAYS);
        getChildren().addAll(findBar, navigation.renameBar(), text, navigation.usesPanel());
    }

    void run(EditorCommand command) {
        if (command.edits() && !area.isEditable()) {
            notice.setText("This file is read-only.");
            return;
        }
        notice.setText("");
        switch (command) {
            case FIND -> findBar.open(false);
            case REPLACE -> findBar.open(true);
            case FIND_NEXT -> findBar.next();
            case FIND_PREVIOUS -> findBar.previous();
            case COMPLETE -> inText(completing::offerAll);
            case SNIPPET -> inText(completing::offerSnippets);
            case COMMENT -> toggleComment();
            case DEFINITION -> inText(navigation::goToDefinition);
            case BACK -> inText(navigation::goBack);
            case USES -> navigation.findUses();
            case RENAME -> navigation.rename();
            case FOLD -> folding.foldAtCaret();
            case UNFOLD -> folding.unfoldAtCaret();
            case FOLD_ALL -> folding.foldAll();
            case UNFOLD_ALL -> folding.unfoldAll();
            case WHY_NOT -> navigation.askWhyNot();
        }
    }

    private void inText(Runnable action) {
        area.requestFocus();
        action.run();
    }

    private void toggleComment() {
        TextSpan selection =
                new TextSpan(area.getSelection().getStart(), area.getSelection().getEnd());
        queries.ask(index -> index.toggleComment(selection), edits -> {
            area.apply(edits);
            notice.setText(edits.isEmpty() ? "This kind of file has no comments." : "");
        });
    }

    private ContextMenu contextMenu(SourceLanguage language) {
        ContextMenu menu = new ContextMenu();
        if (language.hasRules()) {
            menu.getItems().addAll(EditorCommand.WHY_NOT.menuItem(this::run), new SeparatorMenuItem());
        }
        Stream.of(
                        EditorCommand.DEFINITION,
                        EditorCommand.USES,
                        EditorCommand.RENAME,
                        EditorCommand.COMMENT,
                        EditorCommand.SNIPPET)
                .forEach(command -> menu.getItems().add(command.menuItem(this::run)));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(TextCommand.menuItems(() -> area));
        return menu;
    }
}
