package org.pairwright.app.gui.needs;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.pair.load.Need;

/** A banner for each need, with the button that meets it. */
public final class NeedsView extends VBox {
    private static final int MOST_SHOWN = 2;

    private static final String UNTIL_THEN =
            " Until then the trace runs the old file, and nothing is tested or scored.";

    private final NeedsViewModel model;

    public NeedsView(NeedsViewModel model) {
        this.model = model;
        Banner making = Banner.info("", new JobBar(model.making, Controls.button("Cancel", model.making::cancel)));
        making.textProperty()
                .bind(model.lastLine.map(line -> "Running make: " + line.substring(0, Math.min(line.length(), 100))));
        ReadOnlyBooleanProperty busy = model.making.busyProperty();
        getChildren().add(Controls.addedWhenShown(Controls.shownWhen(making, busy)));
        getChildren().add(Controls.shownWhen(new BannerList<>(model.needs, MOST_SHOWN, this::banner), busy.not()));
    }

    private Banner banner(Need need) {
        Banner.Tone tone = Banner.Tone.of(need.diagnostic());
        Banner banner;
        if (need instanceof Need.Consent consent) {
            banner = Banner.warning(
                    "This mode runs a command that is not one of Apertium's, so the trace stops before it."
                            + " Allow it only if you trust this pair:\n" + consent.command(),
                    Controls.button("Allow for this folder", () -> model.allow(consent)));
        } else if (need instanceof Need.Make make) {
            banner = new Banner(tone, makeMessage(make), Controls.button("Save and run make", () -> model.make(make)));
        } else if (need instanceof Need.Source source) {
            banner = sourceQuestion(tone, source);
        } else {
            banner = new Banner(
                    tone,
                    need.diagnostic().message() + " The stages before it are shown.",
                    Controls.button("Check again", model.session::filesChanged));
        }
        if (!need.diagnostic().isError()) {
            banner.getChildren().add(Controls.iconButton(Feather.X, "Not now", () -> model.putOff(need)));
        }
        return banner;
    }

    private static String makeMessage(Need.Make make) {
        String built = "only make can build " + make.built().getFileName();
        return make.stopsStage()
                ? "This mode cannot run yet, because " + built + ". Run it only if you trust this pair."
                : changed(make.changed()) + ", and " + built + "." + UNTIL_THEN;
    }

    private static String changed(List<Path> sources) {
        return sources.stream().map(FileNames::brief).collect(Collectors.joining(", ")) + " changed";
    }

    private Banner sourceQuestion(Banner.Tone tone, Need.Source need) {
        ComboBox<String> direction =
                new ComboBox<>(FXCollections.observableArrayList("Left to right", "Right to left"));
        direction.setAccessibleText("Direction in which a dictionary is read");
        direction.setMinWidth(USE_PREF_SIZE);
        direction.getSelectionModel().select(need.holds().options().contains("rl") ? 1 : 0);
        direction.setDisable(need.holds().options().isEmpty());
        TextField variant = new TextField();
        variant.setPromptText("Variant, if any");
        variant.setAccessibleText("Variant");
        variant.setPrefColumnCount(8);
        variant.setDisable(direction.isDisable());
        Runnable choose =
                () -> model.chooseSource(need, direction.getSelectionModel().isSelected(1), variant.getText());
        return new Banner(
                tone,
                "Which source gives " + need.binary().getFileName() + "? No Makefile rule says"
                        + (need.suspects().isEmpty()
                                ? "."
                                : ", and " + changed(need.suspects()) + " after it was built." + UNTIL_THEN),
                direction,
                variant,
                Controls.button("Choose the source…", choose));
    }
}
