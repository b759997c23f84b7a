package org.pairwright.learn.hybrid.model;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.source.InputException;

/** The sentences that a model was trained on, to show a corpus phrase in. */
public record Concordance(List<SentencePair> pairs) {
    /** It is empty if the corpus is no longer where it was. */
    public static Concordance of(HybridRecipe recipe, Sides sides) {
        List<Path> files = recipe.corpus().files().stream().map(Path::of).toList();
        try {
            return new Concordance(
                    files.isEmpty()
                            ? List.of()
                            : CorpusReader.read(
                                            files,
                                            List.of(),
                                            sides,
                                            recipe.extras().encodings(),
                                            trainedOn -> true)
                                    .pairs());
        } catch (InputException gone) {
            return new Concordance(List.of());
        }
    }

    /** The first pairs that have both sides of the phrase. */
    public List<SentencePair> examples(HybridTranslation.Phrase phrase, int most) {
        Pattern source = wholeWords(phrase.source());
        Pattern target = wholeWords(phrase.target());
        return pairs.stream()
                .filter(pair -> source.matcher(pair.source()).find()
                        && target.matcher(pair.references().get(0)).find())
                .limit(most)
                .toList();
    }

    private static Pattern wholeWords(String text) {
        String before = Character.isLetter(text.charAt(0)) ? "(?<!\\p{L})" : "";
        String after = Character.isLetter(text.charAt(text.length() - 1)) ? "(?!\\p{L})" : "";
        return Pattern.compile(before + Pattern.quote(text) + after, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
