package org.pairwright.app.cli;

import java.util.Optional;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.Removals;
import org.pairwright.learn.lexicon.WordChange;
import org.pairwright.learn.lexicon.WordNames;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that changes a word or one of its translations, and first prints what that does. */
abstract class LexiconChangeCommand extends MendCommand {
    @Parameters(index = "1", paramLabel = "WORD", description = "A lemma, or one of its forms.")
    private String lemma = "";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "CATEGORY",
            description = "Such as n; needed where the word has several.")
    private String category = "";

    @Option(names = "--target", description = "WORD is of the target language.")
    private boolean isTarget;

    @Option(
            names = "--translation",
            paramLabel = "LEMMA",
            description = "Acts on this translation of the word, and not on the word itself.")
    private String translation = "";

    abstract WordChange of(ModeLexicon lexicon, LexiconWord word, Optional<WordTranslation> translation);

    @Override
    final PairEdit plan(Snapshot mode) {
        ModeLexicon lexicon = new ModeLexicon(mode);
        LexiconWord word = new WordNames(lexicon).word(lemma, category, isTarget);
        WordChange change = of(
                lexicon,
                word,
                Optional.of(translation)
                        .filter(other -> !other.isEmpty())
                        .map(other -> new WordNames(lexicon).translation(word, other)));
        if (!change.edit().isEmpty()) {
            Snapshot edited = mode.with(change.edit());
            change.forms(lexicon, edited)
                    .forEach(form ->
                            print(form.tags() + ": " + (form.before().isEmpty() ? "" : "[-" + form.before() + "-]")
                                    + (form.after().isEmpty() ? "" : "{+" + form.after() + "+}")));
            new EffectWatch(mode.pair()).tryOut(mode, edited, Progress.NONE, effect -> {
                effect.obstacles().forEach(console::warn);
                effect.changes().ifPresent(changes -> print(effect.mode() + ": " + changes.summary()));
            });
        }
        return change.edit();
    }

    @Command(name = "delete", description = "Takes a word with its translations, or one translation, out of the files.")
    static final class Delete extends LexiconChangeCommand {
        @Override
        WordChange of(ModeLexicon lexicon, LexiconWord word, Optional<WordTranslation> translation) {
            Removals removals = new Removals(lexicon);
            return new WordChange(word, translation.map(removals::delete).orElseGet(() -> removals.delete(word)));
        }
    }

    @Command(
            name = "switch-off",
            description = "Keeps a word or a translation from this mode, even one that is compiled.")
    static final class SwitchOff extends LexiconChangeCommand {
        @Override
        WordChange of(ModeLexicon lexicon, LexiconWord word, Optional<WordTranslation> translation) {
            Removals removals = new Removals(lexicon);
            return new WordChange(word, translation.map(removals::switchOff).orElseGet(() -> removals.switchOff(word)));
        }
    }

    @Command(name = "switch-on", description = "Lets this mode use a word or a translation again.")
    static final class SwitchOn extends LexiconChangeCommand {
        @Override
        WordChange of(ModeLexicon lexicon, LexiconWord word, Optional<WordTranslation> translation) {
            Removals removals = new Removals(lexicon);
            return new WordChange(word, translation.map(removals::switchOn).orElseGet(() -> removals.switchOn(word)));
        }
    }
}
