package org.pairwright.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pairwright.learn.lexicon.Corrections;
import org.pairwright.learn.lexicon.InflectionRequest;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.WordChange;
import org.pairwright.learn.lexicon.WordNames;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.learn.mend.WordRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "correct", description = "Corrects a word's paradigm, gender or forms, or one of its translations.")
final class LexiconCorrectCommand extends LexiconChangeCommand {
    @Option(
            names = "--like",
            paramLabel = "WORD",
            description = "A known word that it inflects like; with --to, that the new translation does.")
    private String like = "";

    @Option(names = "--gender", paramLabel = "TAG", description = "Its gender, such as f.")
    private String gender = "";

    @Option(
            names = "--form",
            paramLabel = "TAGS=SPELLING",
            description = "How one form is spelt, as in pl=peces. With no spelling, the form goes.")
    private Map<String, String> spellings = new LinkedHashMap<>();

    @Option(
            names = "--to",
            paramLabel = "WORD",
            description = "The translation to put in the place of --translation, or of the only one.")
    private String other = "";

    @Override
    WordChange of(ModeLexicon lexicon, LexiconWord word, Optional<WordTranslation> translation) {
        boolean inflects = !gender.isEmpty() || !spellings.isEmpty();
        if (other.isEmpty() ? translation.isPresent() || (!inflects && like.isEmpty()) : inflects) {
            throw new Usage.Mistake(
                    "Give --to for another translation, or else --like, --gender or --form for other forms.");
        }
        Corrections corrections = new Corrections(lexicon);
        return other.isEmpty()
                ? corrections
                        .inflect(word, new InflectionRequest(gender, like, spellings))
                        .change()
                : new WordChange(
                        word,
                        corrections
                                .retranslate(
                                        translation.orElseGet(() -> new WordNames(lexicon).translation(word, "")),
                                        new WordRequest.Side(other, like))
                                .edit());
    }
}
