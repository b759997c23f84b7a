package org.pairwright.app.gui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The commands that any box of text has, be it a plain field or the editor. They act on the node then supplied. */
public record TextCommands(Supplier<@Nullable Node> target) {
    public List<MenuItem> menuItems() {
        return List.of(
                item("Undo", "Shortcut+Z", TextInputControl::undo, CodeArea::undo),
                item("Redo", "Shortcut+Shift+Z", TextInputControl::redo, CodeArea::redo),
                item("Cut", "Shortcut+X", TextInputControl::cut, CodeArea::cut),
                item("Copy", "Shortcut+C", TextInputControl::copy, CodeArea::copy),
                item("Paste", "Shortcut+V", TextInputControl::paste, CodeArea::paste));
    }

    private MenuItem item(String title, String keys, Consumer<TextInputControl> onField, Consumer<CodeArea> onEditor) {
        boolean onlyReads = title.equals("Copy");
        return Controls.menuItem(title, keys, () -> {
            if (target.get() instanceof TextInputControl field && (onlyReads || field.isEditable())) {
                onField.accept(field);
            } else if (target.get() instanceof CodeArea editor && (onlyReads || editor.isEditable())) {
                onEditor.accept(editor);
            }
        });
    }
}
