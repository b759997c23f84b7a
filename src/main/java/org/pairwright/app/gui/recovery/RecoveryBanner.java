package org.pairwright.app.gui.recovery;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;

/** Offers back the edits that a crash left, one crash at a time. */
public final class RecoveryBanner {
    private RecoveryBanner() {}

    public static Node listFor(Recovery recovery) {
        return new BannerList<>(recovery.offers, 1, left -> offer(recovery, left));
    }

    private static Banner offer(Recovery recovery, Autosave.CrashEdits left) {
        String files = left.edits().stream()
                .map(edit -> FileNames.brief(edit.path()))
                .sorted()
                .collect(Collectors.joining(", "));
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(Instant.ofEpochMilli(left.kept()).atZone(ZoneId.systemDefault()));
        String caution = left.filesChangedSince()
                ? " There is a newer version on disk: restoring replaces it in the editor only, and Undo brings it back."
                : "";
        return Banner.warning(
                "Pairwright stopped with unsaved edits to " + files + ", from " + when + "." + caution,
                Controls.button("Restore them", () -> recovery.restore(left), Styles.ACCENT),
                Controls.button("Discard them", () -> recovery.discard(left)));
    }
}
