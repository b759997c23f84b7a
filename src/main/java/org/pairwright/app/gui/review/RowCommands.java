package org.pairwright.app.gui.review;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableRow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Listing;

/** What can be done to the selected rows, by key, button or menu. */
final class RowCommands {
    private final ReviewParts parts;
    private final CandidateTable table;
    private final EntryForm form;
    private final Map<KeyCode, Runnable> keys = new EnumMap<>(KeyCode.class);

    RowCommands(ReviewParts parts, CandidateTable table, EntryForm form, DetailsView details) {
        this.parts = parts;
        this.table = table;
        this.form = form;
        Menu faults = new Menu("Gold: wrong because");
        Stream.of(GoldMark.ALIGNMENT, GoldMark.CATEGORY, GoldMark.CODING)
                .forEach(fault -> faults.getItems().add(Controls.menuItem(fault.label(), () -> mark(fault))));
        table.setContextMenu(new ContextMenu(
                item("Accept", KeyCode.A, () -> decide(Decision.ACCEPTED)),
                item("Accept for both directions", KeyCode.B, this::acceptBothWays),
                item("Reject", KeyCode.R, () -> decide(Decision.REJECTED)),
                item("Unsure", KeyCode.S, () -> decide(Decision.UNSURE)),
                item("Take back", KeyCode.U, () -> decide(Decision.PENDING)),
                item("Edit…", KeyCode.E, this::edit),
                item("Note…", KeyCode.N, this::note),
                item("Select all of this word", KeyCode.W, table::selectWord),
                new SeparatorMenuItem(),
                item("Go to the sentences", KeyCode.ENTER, () -> details.enter(false)),
                item("Judge the sentences", KeyCode.J, () -> details.enter(true)),
                new SeparatorMenuItem(),
                item("Gold: correct", KeyCode.G, () -> mark(GoldMark.CORRECT)),
                item("Gold: wrong", KeyCode.X, () -> mark(GoldMark.WRONG)),
                faults));
        keys.put(KeyCode.F2, this::edit);
        keys.put(KeyCode.M, this::showMenu);
        keys.put(KeyCode.CONTEXT_MENU, this::showMenu);
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            Runnable command = keys.get(key.getCode());
            if (command != null && !key.isShortcutDown() && !key.isAltDown()) {
                command.run();
                key.consume();
            }
        });
        table.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2 && click.getTarget() instanceof Node node && isInRow(node)) {
                edit();
            }
        });
    }

    void decide(Decision decision) {
        parts.deciding().decide(table.selected(), decision);
        if (decision != Decision.PENDING) {
            table.advance();
        }
        table.requestFocus();
    }

    private void showMenu() {
        Bounds at = table.localToScreen(table.getLayoutBounds());
        table.getContextMenu().show(table, at.getCenterX(), at.getMinY());
    }

    private void acceptBothWays() {
        parts.deciding().acceptBothWays(table.selected());
        table.advance();
    }

    void undo() {
        table.reveal(parts.deciding().undo());
        table.requestFocus();
    }

    /** The form takes the keyboard later, or the key that asked for it would be typed into it. */
    void edit() {
        table.currentProperty()
                .get()
                .flatMap(parts.model()::find)
                .ifPresent(candidate -> Platform.runLater(() -> form.edit(
                        candidate,
                        (cells, taken) -> parts.actions()
                                .edit(parts.model().find(candidate.id()).orElse(candidate), cells, taken))));
    }

    private void note() {
        List<Candidate> selected = table.selected();
        if (!selected.isEmpty()) {
            parts.actions()
                    .ownNote(
                            selected.get(0),
                            note -> Platform.runLater(() -> form.note(
                                    selected.size() == 1
                                            ? selected.get(0).proposal().readable()
                                            : selected.size() + " candidates",
                                    note,
                                    (cells, taken) -> parts.actions().note(selected, cells.get(0), taken))));
        }
    }

    /** The same mark again takes it off. */
    private void mark(GoldMark mark) {
        List<Candidate> selected = table.selected();
        Listing listing = parts.model().listingProperty().get();
        boolean hasIt = selected.stream()
                .allMatch(each ->
                        listing.find(each.id()).flatMap(CandidateRow::gold).equals(Optional.of(mark)));
        parts.gold().mark(selected, hasIt ? Optional.empty() : Optional.of(mark));
        if (!hasIt) {
            table.advance();
        }
    }

    /** A menu's own shortcuts would work all over the window, and take these letters from the editor. */
    private MenuItem item(String name, KeyCode key, Runnable action) {
        keys.put(key, action);
        return Controls.menuItem(name + "  (" + key.getName() + ")", action);
    }

    private static boolean isInRow(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .anyMatch(each -> each instanceof TableRow<?> row && !row.isEmpty());
    }
}
