package org.pairwright.app.gui.effect;

import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.effect.CorpusChanges;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Quantity;

/** One line that says what the edits change. It unfolds only when asked, so that the editor never moves under a key. */
public final class EffectView extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final EffectViewModel model;
    private final BooleanProperty expanded = new SimpleBooleanProperty();

    public EffectView(Session session) {
        model = new EffectViewModel(session);
        model.examplesProperty().subscribe(examples -> examples.ifPresent(shown -> expanded.set(true)));
        getChildren()
                .addAll(
                        header(),
                        Controls.addedWhenShown(Controls.shownWhen(new EffectDetails(session, model), expanded)));
        getStyleClass().add("effect");
        setMinHeight(USE_PREF_SIZE);
        Controls.shownWhen(this, session.editableProperty());
    }

    private Node header() {
        Label title = Controls.label("Effect", "panel-title");
        title.setMinWidth(USE_PREF_SIZE);
        Label summary = Controls.label("", "muted");
        summary.textProperty()
                .bind(Bindings.createStringBinding(
                        this::summary,
                        model.effects(),
                        model.pausedProperty(),
                        model.noticeProperty(),
                        model.measuring().busyProperty()));
        model.effects()
                .subscribe(() -> summary.pseudoClassStateChanged(
                        CHANGED,
                        model.effects().stream()
                                .anyMatch(effect -> !effect.sentences().isEmpty())));
        Runnable toggle = () -> expanded.set(!expanded.get());
        Button fold = Controls.iconButton(Feather.CHEVRON_DOWN, "Show or hide the changed sentences", toggle);
        fold.setId("effect-fold");
        fold.rotateProperty().bind(expanded.map(open -> open ? 0 : 180));
        HBox header = new HBox(
                title,
                summary,
                Controls.spacer(),
                new JobBar(
                        model.measuring(),
                        Controls.iconButton(Feather.PAUSE, "Stop measuring until resumed", model::pause)),
                Controls.shownWhen(
                        Controls.iconButton(Feather.PLAY, "Resume measuring", model::resume), model.pausedProperty()),
                fold);
        header.setOnMouseClicked(click -> toggle.run());
        return Controls.styled(header, "panel-header");
    }

    private String summary() {
        if (model.pausedProperty().get()) {
            return "Paused.";
        }
        if (!model.noticeProperty().get().isEmpty()) {
            return model.noticeProperty().get();
        }
        if (model.effects().isEmpty()) {
            return model.measuring().busyProperty().get() ? "" : "Attach a corpus to see what an edit changes.";
        }
        if (!model.effects().get(0).obstacles().isEmpty()) {
            return "Waiting for an error to be mended.";
        }
        String changes = model.effects().stream()
                .filter(effect -> !effect.sentences().isEmpty())
                .map(this::brief)
                .collect(Collectors.joining("; "));
        return changes.isEmpty() ? "No sentence has changed." : changes;
    }

    private String brief(ModeEffect effect) {
        String gain = effect.changes()
                .flatMap(CorpusChanges::bleu)
                .map(bleu -> ", BLEU " + SentenceChange.signed(bleu.gain()))
                .orElse("");
        return model.effects().size() > 1
                ? effect.mode() + ": " + effect.sentences().size() + " changed" + gain
                : Quantity.of(effect.sentences().size(), "sentence") + " changed" + gain;
    }
}
