package org.pairwright.app.gui.lexicon;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Dialog;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.mend.AddWordDialog;
import org.pairwright.app.gui.mend.MendDialog;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.Removals;
import org.pairwright.learn.lexicon.WordChange;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.explain.Fix;

/** Opens the forms that change a word. */
record WordActions(LexiconViewModel model, Node owner) {
    /** The category may be empty. */
    void add(String word, String category) {
        open(state -> new AddWordDialog(
                new MendDialog.MendContext(
                        model.session, () -> state.lexicon().get().mode(), edit -> model.apply(edit, Optional.empty())),
                new Fix.AddWord("", word, category, "")));
    }

    void inflect(LexiconWord word) {
        open(state -> new InflectionDialog(model, state, word));
    }

    void retranslate(LexiconWord word, WordTranslation translation) {
        open(state -> new TranslationDialog(model, state, word, translation));
    }

    /** For a change that needs no form, only a look at its effect. */
    void remove(String verb, LexiconWord word, Function<Removals, PairEdit> edit) {
        open(state -> {
            CorrectionDialog dialog = new CorrectionDialog(model, state, verb, verb);
            dialog.propose(
                    () -> new WordChange(
                            word, edit.apply(new Removals(state.lexicon().get()))),
                    Function.identity(),
                    change -> dialog.setHeading(change.edit().title()));
            return dialog;
        });
    }

    private void open(Function<LexiconViewModel.LexiconState, Dialog<?>> dialog) {
        model.state()
                .ifPresent(state -> OwnedDialogs.over(owner.getScene().getWindow(), dialog.apply(state))
                        .show());
    }
}
