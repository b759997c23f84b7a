package org.pairwright.learn.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;

/** Adds a single form of a word to the analyser or the generator. */
public final class FormAdder {
    private static final Pattern MORPHEME =
            Pattern.compile("([^.<>+\\p{Cc}]+|[^<>+\\p{Cc}]+?\\.(?=\\.))((?:\\.[^\\s.<>+^$/\\\\\"&]+)+)");

    private final Snapshot mode;
    private final WordFiles files;
    private final StageRole dictionary;

    public FormAdder(Snapshot mode, StageRole dictionary) {
        this.mode = mode;
        this.dictionary = dictionary;
        files = new WordFiles(new EntryFiles(mode));
    }

    /** The reading is written {@code house.n.pl} or {@code house<n><pl>}. Throws an {@link InputException} if it is neither. */
    public PairEdit plan(String spelling, String reading) {
        if (spelling.isBlank() || !spelling.matches("[^\\p{Cc}#+]+")) {
            throw new InputException("\"" + spelling + "\" is not a spelling.", "Give the word as it stands in text.");
        }
        WordForm form = new WordForm(
                Escapes.escape(Accents.composed(spelling.strip())), lexicalForm(Accents.composed(reading)));
        Lexicon lexicon = mode.pipeline().requireLexicon(dictionary);
        if (dictionary == StageRole.GENERATION) {
            List<String> spelt = lexicon.surfaces(form.lexical());
            return spelt.isEmpty()
                    ? files.form(dictionary, form)
                    : PairEdit.note("The generator spells that form already, as " + String.join("/", spelt)
                            + ". Given a second spelling it would print both.");
        }
        if (lexicon.analyses(form.surface()).contains(form.lexical())) {
            return PairEdit.note("The word has that reading already.");
        }
        Reading parsed = Reading.parse(form.lexical());
        String firstWord = Lemmas.lexical(parsed.lemma(), parsed.tags());
        return mode.pipeline()
                        .lexicon(StageRole.BILINGUAL)
                        .filter(bilingual -> bilingual.translations(firstWord).isEmpty())
                        .isPresent()
                ? files.form(dictionary, form)
                        .and(PairEdit.note("The bilingual dictionary has no translation for this reading yet."))
                : files.form(dictionary, form);
    }

    /** A multiword's queue goes to the very end, where analysers and generators have it. */
    private static String lexicalForm(String reading) {
        String dotted = reading.contains("<") ? Reading.parse(reading.strip()).readable() : reading.strip();
        List<String> morphemes = new ArrayList<>();
        StringBuilder queue = new StringBuilder();
        for (String part : dotted.split("\\s*\\+\\s*", -1)) {
            Matcher morpheme = MORPHEME.matcher(part);
            if (!morpheme.matches()) {
                throw new InputException(
                        "\"" + reading + "\" is not a reading.", "Give a lemma and its tags, such as house.n.pl.");
            }
            String lemma = Escapes.escape(morpheme.group(1));
            int hash = lemma.indexOf('#') > 0 ? lemma.indexOf('#') : lemma.length();
            queue.append(lemma.substring(hash));
            morphemes.add(lemma.substring(0, hash) + morpheme.group(2).replaceAll("\\.([^.]+)", "<$1>"));
        }
        return String.join("+", morphemes) + queue;
    }
}
