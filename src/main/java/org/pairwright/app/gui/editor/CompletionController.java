package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/**
 * Offers completions while the user types, and when asked. They are worked out on a worker; until the next ones come,
 * those in sight are narrowed to what has been typed since.
 */
final class CompletionController {
    private final Session session;
    private final Path file;
    private final SourceArea area;
    private final DocumentQueries queries;
    private final Consumer<String> notice;
    final CompletionList list;
    private int typedFrom;
    private int lengthWhenOffered;
    private boolean typing;
    /** Stays true while nothing matches, so that deleting a wrong letter brings the list back. */
    private boolean offering;

    CompletionController(Session session, Document document, SourceArea area, Consumer<String> notice) {
        this.session = session;
        this.area = area;
        this.notice = notice;
        file = document.path();
        queries = new DocumentQueries(session, document);
        list = new CompletionList(area, chosen -> accept(chosen, false));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, key -> {
            if (isPrintable(key)) {
                followKey();
            }
        });
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> close());
        area.addEventFilter(ScrollEvent.SCROLL, scroll -> close());
        area.multiPlainChanges().filter(changes -> !typing).subscribe(changes -> close());
        area.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .when(list.visibleProperty())
                .subscribe((was, now) -> {
                    if (!area.equals(now) && !list.equals(now)) {
                        close();
                    }
                });
    }

    void offerAll() {
        int caret = area.getCaretPosition();
        PairWords words = words();
        offer(unit -> unit.main().complete(caret, true, unit, words), "There is nothing to suggest here.");
    }

    void offerSnippets() {
        int caret = area.getCaretPosition();
        offer(unit -> unit.main().snippetsNear(caret), "There are no snippets for this file.");
    }

    /** Reading a large file again competes with the trace for the processor, so it is spared where the line will do. */
    void offerUnasked() {
        int caret = area.getCaretPosition();
        if (!area.syntax().maySuggest(area.caretLine())) {
            close();
            offering = true;
            return;
        }
        PairWords words = words();
        offer(
                unit -> unit.main()
                        .complete(caret, false, unit, words)
                        .unlessTyped(unit.main().text(), caret),
                "");
    }

    private void offer(Function<SourceUnit, Completions> question, String ifNone) {
        int caret = area.getCaretPosition();
        offering = true;
        queries.askOfUnit(question, found -> {
            if (caret == area.getCaretPosition() && area.isEditable() && area.hasKeyboard()) {
                typedFrom = found.typedFrom();
                lengthWhenOffered = area.getLength();
                list.show(found.items());
                if (found.items().isEmpty() && !ifNone.isEmpty()) {
                    notice.accept(ifNone);
                }
            }
        });
    }

    /** A file of another mode may be for the other direction, whose words these are not. */
    private PairWords words() {
        LoadedMode loaded = session.loadedProperty().get();
        return loaded == null || session.outline().source(file).isEmpty()
                ? PairWords.NONE
                : PairWords.of(loaded.pipeline());
    }

    private void pressed(KeyEvent key) {
        if (typing) {
            narrow();
        }
        KeyCode code = key.getCode();
        if (list.isVisible() && steer(code)) {
            key.consume();
        } else if (code == KeyCode.BACK_SPACE && offering && !key.isShortcutDown()) {
            followKey();
        } else if (code.isNavigationKey() || code.isFunctionKey()) {
            close();
        }
    }

    /** Tells whether the key is one that the list takes. */
    private boolean steer(KeyCode key) {
        switch (key) {
            case DOWN -> list.step(1);
            case UP -> list.step(-1);
            case ENTER -> accept(list.getSelectionModel().getSelectedItem(), false);
            case TAB -> accept(list.getSelectionModel().getSelectedItem(), true);
            case ESCAPE -> close();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** AltGr comes as Ctrl and Alt together. */
    private static boolean isPrintable(KeyEvent key) {
        boolean shortcut = key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
        return !shortcut
                && !key.getCharacter().isEmpty()
                && key.getCharacter().chars().noneMatch(Character::isISOControl);
    }

    /** The key has yet to reach the text. */
    private void followKey() {
        if (!typing) {
            typing = true;
            Platform.runLater(() -> {
                typing = false;
                narrow();
                offerUnasked();
            });
        }
    }

    private void narrow() {
        int caret = area.getCaretPosition();
        if (list.isVisible()) {
            String typed = area.getText(Math.min(typedFrom, caret), caret);
            list.show(list.getItems().stream()
                    .filter(each -> caret >= typedFrom && each.matches(typed))
                    .toList());
        }
    }

    private void accept(Completion chosen, boolean far) {
        TextEdit edit = chosen.insertion().edit();
        int typedSince = area.getLength() - lengthWhenOffered;
        close();
        if (typedSince != 0 && !new TextSpan(edit.start(), edit.end()).touches(typedFrom)) {
            return;
        }
        area.unfoldAt(edit.start());
        area.getUndoManager().preventMerge();
        area.insert(new Insertion(
                new TextEdit(edit.start(), edit.end() + typedSince, edit.text()),
                chosen.insertion().caret()));
        area.getUndoManager().preventMerge();
        goOn(far);
    }

    /** Moves on to the next blank, and offers what may go in it. Tab goes farther for one than Enter does. */
    private void goOn(boolean far) {
        area.syntax().blankAfterCompletion(area.caretLine(), far).ifPresent(blank -> {
            area.moveTo(area.getCaretPosition() + blank);
            offerUnasked();
        });
    }

    private void close() {
        offering = false;
        queries.cancel();
        list.setVisible(false);
    }
}
