package org.pairwright.app.gui.lexicon;

import javafx.scene.control.TextField;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.mend.InflectionBox;
import org.pairwright.learn.lexicon.Corrections;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.WordChange;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.source.Once;

/** Asks for the word that is to take a translation's place. */
final class TranslationDialog extends CorrectionDialog {
    private final TextField other = Controls.field(
            "right-translation", "The right translation", "The right translation, in its dictionary form");
    private final InflectionBox forms = new InflectionBox("target", this::replan);
    private final Once<Corrections> corrections;
    private final LexiconWord word;
    private final WordTranslation old;

    /** {@code word} is the one whose page is open, which may be either of the translation's. */
    TranslationDialog(
            LexiconViewModel model, LexiconViewModel.LexiconState state, LexiconWord word, WordTranslation old) {
        super(model, state, "Correct the translation " + old.readable(), "Correct");
        this.word = word;
        this.old = old;
        corrections = state.corrections();
        addRow("Translate as", other);
        addRow("Forms", Controls.styled(forms, "brief"));
        beginIn(other);
        other.textProperty().subscribe((was, now) -> {
            forms.forget();
            replan();
        });
        replan();
    }

    private void replan() {
        WordRequest.Side wanted = new WordRequest.Side(other.getText(), forms.like());
        propose(() -> corrections.get().retranslate(old, wanted), plan -> new WordChange(word, plan.edit()), plan -> {
            forms.show(plan.targets());
            if (wanted.word().isEmpty()) {
                tell("Type what “" + old.source().spelling() + "” should be translated as, in place of “"
                        + old.target().spelling() + "”. The same word again mends the entry's tags.");
            }
        });
    }
}
