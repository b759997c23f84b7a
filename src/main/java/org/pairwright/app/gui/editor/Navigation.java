package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** The commands that act on the name or the rule at the caret. */
final class Navigation {
    private final Session session;
    private final Path file;
    private final SourceArea area;
    private final DocumentQueries queries;
    private final Consumer<String> notice;
    private final UsesPanel uses;
    private final RenameBar renameBar;
    private final Deque<Integer> cameFrom = new ArrayDeque<>();

    Navigation(Session session, Document document, SourceArea area, Consumer<String> notice) {
        this.session = session;
        this.area = area;
        this.notice = notice;
        file = document.path();
        queries = new DocumentQueries(session, document, session::report);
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
        withName(name -> queries.askOfUnit(
                unit -> unit.definitionOf(name).map(found -> Map.entry(unit.locate(found), found.span())),
                definition -> definition.ifPresentOrElse(
                        found -> leaveFor(found.getKey(), found.getValue()), () -> notice.accept(undefined(name)))));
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
        queries.ask(
                index -> index.ruleAt(caret),
                rule -> rule.ifPresentOrElse(
                        session.signals().whyNotAsked()::send, () -> notice.accept("Put the caret in a rule first.")));
    }

    private void leaveFor(SourceLocation at, TextSpan definition) {
        if (at.file().equals(file)) {
            cameFrom.push(area.getCaretPosition());
            area.reveal(definition.start(), definition.end());
        } else {
            session.openLocation(at);
        }
    }

    private static String undefined(Mention name) {
        return name.isBuiltIn()
                ? "\"" + name.name() + "\" is built in."
                : "This file does not define the " + name.describe() + ".";
    }

    private void withName(Consumer<Mention> action) {
        int caret = area.getCaretPosition();
        queries.ask(
                index -> index.mentionAt(caret),
                name -> name.ifPresentOrElse(action, () -> queries.ask(Navigation::whyNoName, notice)));
    }

    private static String whyNoName(SourceIndex index) {
        return index.mentions()
                .findFirst()
                .map(any -> "Put the caret on a name first, such as the " + any.describe() + ".")
                .orElse("The editor knows no names in this file.");
    }
}
