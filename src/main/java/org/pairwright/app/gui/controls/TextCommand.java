package org.pairwright.app.gui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The commands that any box of text has, be it a plain field or the editor. */
public enum TextCommand {
    UNDO("Undo", "Shortcut+Z", TextInputControl::undo, CodeArea::undo),
    REDO("Redo", "Shortcut+Shift+Z", TextInputControl::redo, CodeArea::redo),
    CUT("Cut", "Shortcut+X", TextInputControl::cut, CodeArea::cut),
    COPY("Copy", "Shortcut+C", TextInputControl::copy, CodeArea::copy),
    PASTE("Paste", "Shortcut+V", TextInputControl::paste, CodeArea::paste);

    private final String title;
    private final String shortcut;

    @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
    private final Consumer<TextInputControl> onField;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<CodeArea> onEditor;

    TextCommand(String title, String shortcut, Consumer<TextInputControl> onField, Consumer<CodeArea> onEditor) {
        this.title = title;
        this.shortcut = shortcut;
        this.onField = onField;
        this.onEditor = onEditor;
    }

    /** A menu item for each command, acting on whichever node the supplier then gives. */
    public static List<MenuItem> menuItems(Supplier<@Nullable Node> target) {
        return Stream.of(values())
                .map(command -> Controls.menuItem(command.title, command.shortcut, () -> command.runOn(target.get())))
                .toList();
    }

    private void runOn(@Nullable Node target) {
        if (target instanceof TextInputControl field && (field.isEditable() || this == COPY)) {
            onField.accept(field);
        } else if (target instanceof CodeArea editor && (editor.isEditable() || this == COPY)) {
            onEditor.accept(editor);
        }
    }
}
