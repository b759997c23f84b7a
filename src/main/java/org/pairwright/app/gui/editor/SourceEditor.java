package org.pairwright.app.gui.editor;

import java.util.Deque;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.TextCommands;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** A file's text with all that works on it: the bars above, the suggestions over it and the uses below. */
final class SourceEditor extends VBox {
    private final SourceArea area;

    private final DocumentQueries queries;
    private final NotificationPane notices = new NotificationPane();
    private final FindBar findBar;
    private final CompletionController completing;
    private final Navigation navigation;
    private final Folding folding;

    SourceEditor(Session session, Document document, SourceArea area, Deque<SourceLocation> jumps) {
        this.area = area;

        queries = new DocumentQueries(session, document);
        findBar = new FindBar(area, session, document);
        completing = new CompletionController(session, document, area, notices::show);
        navigation = new Navigation(session, document, area, jumps, notices::show);
        folding = new Folding(area, queries, notices::show);
        TypingAids.install(area, completing::offerUnasked);
        area.setContextMenu(contextMenu(document.language()));
        area.caretPositionProperty().subscribe((was, now) -> notices.hide());
        notices.setContent(new StackPane(new VirtualizedScrollPane<>(area), completing.list));
        notices.setShowFromTop(false);
        notices.setCloseButtonVisible(false);
        notices.setFocusTraversable(false);
        getChildren().addAll(findBar, navigation.renameBar, Controls.tall(notices), navigation.uses);
    }

    void run(EditorCommand command) {
        if (command.edits() && !area.isEditable()) {
            notices.show("This file is read-only.");
            return;
        }
        notices.hide();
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
            if (edits.isEmpty()) {
                notices.show("This kind of file has no comments.");
            }
        });
    }

    private ContextMenu contextMenu(SourceLanguage language) {
        ContextMenu menu = new ContextMenu();
        if (language.hasRules()) {
            menu.getItems().addAll(menuItem(EditorCommand.WHY_NOT), new SeparatorMenuItem());
        }
        EditorCommand.CONTEXT_MENU.forEach(command -> menu.getItems().add(menuItem(command)));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(new TextCommands(() -> area).menuItems());
        return menu;
    }

    private MenuItem menuItem(EditorCommand command) {
        return Controls.menuItem(command.title, command.shortcut, () -> run(command));
    }
}
