package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * Sentences after bilingual look-up, and the same with only the right translation left where that is known.
 *
 * <p>On disk they are two files in Apertium's stream format, a sentence a line. Text between words is passed over.
 */
record ReferenceChoices(List<List<Word>> ambiguous, List<List<Word>> chosen) {
    /** The paper's: the nouns, verbs and adjectives that are aligned to one of their translations. */
    static ReferenceChoices of(CutMode mode, AlignedCorpus test) {
        List<List<Word>> chosen = new ArrayList<>();
        for (int n = 0; n < test.size(); n++) {
            List<Word> words = new ArrayList<>(test.source(n));
            for (Example example : test.examples(n)) {
                Word word = example.word();
                if (word.headword().isOpenClass()) {
                    words.set(
                            example.place(), mode.word(word.with(word.choices().indexOf(example.translation()))));
                }
            }
            chosen.add(words);
        }
        return new ReferenceChoices(test.sources(), chosen);
    }

    static ReferenceChoices read(CutMode mode, SavedText ambiguousText, SavedText chosenText) {
        Path ambiguousFile = ambiguousText.path();
        Path chosenFile = chosenText.path();
        List<List<Word>> ambiguous = sentences(mode, ambiguousText);
        List<List<Word>> chosen = sentences(mode, chosenText);
        String remedy = "Give the same sentences twice: first with every translation, then with the chosen ones.";
        if (ambiguous.size() != chosen.size()) {
            throw new InputException(
                    SourceLocation.of(chosenFile),
                    "It has " + chosen.size() + " lines, and " + ambiguousFile.getFileName() + " has "
                            + ambiguous.size() + ".",
                    remedy);
        }
        for (int n = 0; n < chosen.size(); n++) {
            List<Word> all = ambiguous.get(n);
            List<Word> left = chosen.get(n);
            if (all.size() != left.size()
                    || IntStream.range(0, all.size()).anyMatch(i -> !isChoiceOf(left.get(i), all.get(i)))) {
                throw new InputException(
                        new SourceLocation(chosenFile, n + 1, 1),
                        "These are not the words and translations of the same line of " + ambiguousFile.getFileName()
                                + ".",
                        remedy);
            }
        }
        return new ReferenceChoices(ambiguous, chosen);
    }

    void write(Path ambiguousFile, Path chosenFile) {
        AtomicFiles.write(ambiguousFile, text(ambiguous));
        AtomicFiles.write(chosenFile, text(chosen));
    }

    /** The places in a sentence whose right translation is known. */
    int[] places(int sentence) {
        List<Word> all = ambiguous.get(sentence);
        List<Word> left = chosen.get(sentence);
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).translations().size() > 1
                        && left.get(i).translations().size() == 1)
                .toArray();
    }

    /** The numbers of the sentences that have any. */
    List<Integer> judged() {
        return IntStream.range(0, chosen.size())
                .filter(n -> places(n).length > 0)
                .boxed()
                .toList();
    }

    boolean isRight(int sentence, int place, Word selected) {
        return chosen.get(sentence)
                .get(place)
                .translations()
                .get(0)
                .equals(selected.translations().get(0));
    }

    private static boolean isChoiceOf(Word left, Word all) {
        return left.lemma().equals(all.lemma())
                && (all.translations().size() < 2 || all.translations().containsAll(left.translations()));
    }

    private static List<List<Word>> sentences(CutMode mode, SavedText file) {
        return file.text()
                .stripTrailing()
                .lines()
                .map(line -> mode.words(StreamParser.parse(line, false)))
                .toList();
    }

    private static String text(List<List<Word>> sentences) {
        return sentences.stream()
                .map(words ->
                        words.stream().map(word -> "^" + word.form() + "$").collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }
}
