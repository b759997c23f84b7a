package org.pairwright.app.gui.effect;

import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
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
        model.examples.subscribe(examples -> examples.ifPresent(shown -> expanded.set(true)));
        Node details = Controls.shownWhen(new EffectDetails(session, model), expanded);
        getChildren().addAll(header(), Controls.addedWhenShown(details));
        getStyleClass().add("effect");
        setMinHeight(USE_PREF_SIZE);
        Controls.shownWhen(this, session.editableProperty());
    }

    private Node header() {
        Label title = Controls.whole(Controls.label("Effect", "panel-title"));
        ReadOnlyBooleanProperty busy = model.measuring.busyProperty();
        Label summary = Controls.label(
                Bindings.createStringBinding(this::summary, model.effects, model.paused, model.notice, busy), "muted");
        model.effects.subscribe(() -> summary.pseudoClassStateChanged(CHANGED, model.hasChanges()));
        Button pause = Controls.iconButton(Feather.PAUSE, "Stop measuring until resumed", model::pause);
        Button resume =
                Controls.shownWhen(Controls.iconButton(Feather.PLAY, "Resume measuring", model::resume), model.paused);
        Button fold = Controls.foldButton("Show or hide the changed sentences", expanded);
        fold.setId("effect-fold");

        Node progress = Controls.addedWhenShown(new JobBar(model.measuring, pause));
        HBox header = Controls.hbox("panel-header", title, summary, Controls.spacer(), progress, resume, fold);
        header.setOnMouseClicked(click -> fold.fire());
        return header;
    }

    private String summary() {
        if (model.paused.get()) {
            return "Paused.";
        }
        if (!model.notice.get().isEmpty()) {
            return model.notice.get();
        }
        if (model.effects.isEmpty()) {
            return model.measuring.isBusy() ? "" : "Attach a corpus to see what an edit changes.";
        }
        if (!model.effects.get(0).obstacles().isEmpty()) {
            return "Waiting for an error to be mended.";
        }
        String changes = model.effects.stream()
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
        return model.effects.size() > 1
                ? effect.mode() + ": " + effect.sentences().size() + " changed" + gain
                : Quantity.of(effect.sentences().size(), "sentence") + " changed" + gain;
    }
}
