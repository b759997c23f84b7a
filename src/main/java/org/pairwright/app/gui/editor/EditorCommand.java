package org.pairwright.app.gui.editor;

import java.util.EnumSet;
import java.util.List;

/** What the menus and shortcuts can do to the file in front. */
public enum EditorCommand {
    FIND("Find…", "Shortcut+F"),
    REPLACE("Replace…", "Ctrl+H"),
    FIND_NEXT("Find next", "F3"),
    FIND_PREVIOUS("Find previous", "Shift+F3"),
    COMPLETE("Complete", "Ctrl+Space"),
    SNIPPET("Insert a snippet…", "Shortcut+J"),
    COMMENT("Comment or uncomment", "Shortcut+Slash"),
    DEFINITION("Go to definition", "F12"),
    BACK("Go back", "Alt+Left"),
    USES("Find uses", "Shift+F12"),
    RENAME("Rename…", "F2"),
    FOLD("Fold", "Shortcut+Open Bracket"),
    UNFOLD("Unfold", "Shortcut+Close Bracket"),
    FOLD_ALL("Fold all", "Shortcut+Shift+Open Bracket"),
    UNFOLD_ALL("Unfold all", "Shortcut+Shift+Close Bracket"),
    WHY_NOT("Why did this rule not fire?", "");

    /** In groups. The commands that search are in the Edit menu. */
    public static final List<List<EditorCommand>> CODE_MENU = List.of(
            List.of(COMPLETE, SNIPPET, COMMENT),
            List.of(DEFINITION, BACK, USES, RENAME),
            List.of(FOLD, UNFOLD, FOLD_ALL, UNFOLD_ALL),
            List.of(WHY_NOT));

    static final List<EditorCommand> CONTEXT_MENU = List.of(DEFINITION, USES, RENAME, COMMENT, SNIPPET);

    public final String title;

    /** Empty if it has none. */
    public final String shortcut;

    EditorCommand(String title, String shortcut) {
        this.title = title;
        this.shortcut = shortcut;
    }

    boolean edits() {
        return EnumSet.of(REPLACE, COMPLETE, SNIPPET, COMMENT, RENAME).contains(this);
    }
}
