package org.pairwright.app.gui.editor;
import org.pairwright.source.TextSpan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Names;

/** The commands that act on the name or the rule at the caret. */
final class Navigation {
    private final Session session;
    private final SourceArea area;
    private final Questions questions;
    private final Consumer<String> notice;
    private final UsesPanel uses;
    private final RenameBar renameBar;
    private final Deque<Integer> cameFrom = new ArrayDeque<>();

    Navigation(Session session, Document document, SourceArea area, Consumer<String> notice) {
        this.session = session;
        this.area = area;
        this.notice = notice;
        questions = new Questions(session, document, session::report);
        uses = new UsesPanel(session, document);
        renameBar = new RenameBar(session, document, area);
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.isShortcutDown() && click.getButton() == MouseButton.PRIMARY) {
                goToDefinition();
            }
        });
    }

    Node usesPanel() {
        return uses;
    }

    Node renameBar() {
        return renameBar;
    }

    void goToDefinition() {
        withName(name -> questions.ask(
                index -> new Names(index).definitionOf(name).map(Names.Mention::span),
                definition -> definition.ifPresentOrElse(this::leaveFor, () -> notice.accept(undefined(name)))));
    }

    void goBack() {
        if (!cameFrom.isEmpty()) {
            int offset = Math.min(cameFrom.pop(), area.getLength());
            area.reveal(offset, offset);
        }
    }

    void findUses() {
        withName(uses::show);
    }

    void rename() {
        withName(renameBar::open);
    }

    void askWhyNot() {
        int caret = area.getCaretPosition();
        questions.ask(
                index -> index.ruleAt(caret),
                rule -> rule.ifPresentOrElse(
                        session.signals().whyNotAsked()::send, () -> notice.accept("Put the caret in a rule first.")));
    }

    private void leaveFor(TextSpan definition) {
        cameFrom.push(area.getCaretPosition());
        area.reveal(definition.start(), definition.end());
    }

    private static String undefined(Names.Mention name) {
        return Names.isBuiltIn(name.kind(), name.name())
                ? "\"" + name.name() + "\" is built in."
                : "This file does not define the " + name.describe() + ".";
    }

    private void withName(Consumer<Names.Mention> action) {
        int caret = area.getCaretPosition();
        questions.ask(
                index -> new Names(index).at(caret),
                name -> name.ifPresentOrElse(
                        action,
                        () -> notice.accept("Put the caret on a name first: a category, macro or paradigm, say.")));
    }
}
