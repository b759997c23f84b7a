package org.pairwright.app.gui.shell;

import javafx.beans.InvalidationListener;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;

/** The failures that the session has reported, each until it is dismissed. */
final class ReportBanners extends VBox {
    /** More would push the work out of the window; the rest follow as these are dismissed. */
    private static final int MOST_SHOWN = 3;

    ReportBanners(Session session) {
        InvalidationListener draw = ignored -> getChildren()
                .setAll(session.reports().stream()
                        .limit(MOST_SHOWN)
                        .map(report -> new Banner(
                                Banner.Tone.of(report),
                                FileNames.placed(report),
                                Controls.iconButton(
                                        Feather.X,
                                        "Dismiss",
                                        () -> session.reports().remove(report))))
                        .toList());
        session.reports().addListener(draw);
        draw.invalidated(session.reports());
    }
}
