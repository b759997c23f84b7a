package org.pairwright.app.gui.lexicon;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.mend.MendDialog;
import org.pairwright.learn.lexicon.WordChange;

/** A form whose edit can be made only once its effect is on show, beside what it writes. */
class CorrectionDialog extends MendDialog {
    private final EffectPreview effect;
    private final Label heading = Controls.label("", "empty-title");

    CorrectionDialog(LexiconViewModel model, LexiconViewModel.LexiconState state, String title, String verb) {
        this(model, state, title, verb, new EffectPreview(model.session, state.lexicon()));
    }

    private CorrectionDialog(
            LexiconViewModel model,
            LexiconViewModel.LexiconState state,
            String title,
            String verb,
            EffectPreview effect) {
        super(
                new MendContext(
                        model.session,
                        () -> state.lexicon().get().mode(),
                        edit -> model.apply(edit, effect.change().map(WordChange::result))),
                title,
                1);
        this.effect = effect;
        ((Pane) Controls.styled(getDialogPane().getContent(), "correction"))
                .getChildren()
                .add(0, heading);
        setHeading(title);
        addPreview(effect, effect.pendingProperty(), verb);
        editProperty().subscribe((was, now) -> effect.clear());
        addEventHandler(DialogEvent.DIALOG_HIDDEN, event -> effect.stop());
    }

    final void setHeading(String text) {
        setTitle(text);
        heading.setText(text);
    }

    /** Plans on a worker, shows what would be written, and then measures it. */
    final <T> void propose(Supplier<T> work, Function<T, WordChange> changeOf, Consumer<T> done) {
        plan(mode -> work.get(), result -> changeOf.apply(result).edit(), result -> {
            effect.show(changeOf.apply(result));
            done.accept(result);
        });
    }
}
