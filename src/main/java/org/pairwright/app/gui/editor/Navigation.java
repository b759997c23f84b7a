package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** The commands that act on the name or the rule at the caret. */
final class Navigation {
    final UsesPanel uses;
    final RenameBar renameBar;

    private final Session session;
    private final Path file;
    private final SourceArea area;
    private final DocumentQueries queries;
    private final Consumer<String> notice;
    private final Deque<SourceLocation> jumps;

    /** {@code jumps} holds the places to go back to, and is shared by all open files. */
    Navigation(
            Session session, Document document, SourceArea area, Deque<SourceLocation> jumps, Consumer<String> notice) {
        this.session = session;
        this.area = area;
        this.jumps = jumps;
        this.notice = notice;
        file = document.path();
        queries = new DocumentQueries(session, document);
        uses = new UsesPanel(session, document, this::leaveForUse);
        renameBar = new RenameBar(session, document, area);
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.isShortcutDown() && click.getButton() == MouseButton.PRIMARY) {
                goToDefinition();
            }
        });
    }

    void goToDefinition() {
        withName(name -> queries.askOfUnit(
                unit -> unit.definitionOf(name).map(found -> Map.entry(unit.locate(found), found.span())),
                definition -> definition.ifPresentOrElse(
                        found -> leaveFor(found.getKey(), found.getValue()), () -> notice.accept(undefined(name)))));
    }

    void goBack() {
        SourceLocation back = jumps.poll();
        if (back != null && back.file().equals(file)) {
            area.reveal(area.offsetOf(back), area.offsetOf(back));
        } else if (back != null) {
            session.openLocation(back);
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
        jumps.push(area.caretIn(file));
        if (at.file().equals(file)) {
            area.reveal(definition.start(), definition.end());
        } else {
            session.openLocation(at);
        }
    }

    private void leaveForUse(SourceLocation use) {
        jumps.push(area.caretIn(file));
        session.openLocation(use);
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
