package org.pairwright.corpus.phrase.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.source.BinaryFormat;
import org.pairwright.source.Progress;

/** How one language writes its capitals, spaces and apostrophes, as learnt from its text. Threads share it. */
public final class Orthography {
    /** The usual and other forms, the abbreviations, the kinds of gap, what each is written as, and the apostrophe. */
    private static final BinaryFormat FORMAT = new BinaryFormat("PWOR", 1, "spelling model");

    private final Casing casing;
    private final Spacing spacing;
    private final char apostrophe;

    private Orthography(Casing casing, Spacing spacing, char apostrophe) {
        this.casing = casing;
        this.spacing = spacing;
        this.apostrophe = apostrophe;
    }

    /** There may be no lines at all. Interrupting the thread cancels the work. */
    public static Orthography learn(List<String> lines) {
        Casing.Learner casing = new Casing.Learner();
        boolean byLetter = UnspacedScripts.areUsedBy(lines);
        Spacing.Learner spacing = new Spacing.Learner(byLetter);
        int curly = 0;
        for (String line : lines) {
            Progress.stopIfCancelled();
            List<String> tokens = tokens(line, byLetter);
            List<String> words = plain(tokens);
            casing.read(words);
            spacing.read(line, tokens, words);
            curly += (line.indexOf('’') >= 0 ? 1 : 0) - (line.indexOf('\'') >= 0 ? 1 : 0);
        }
        return new Orthography(casing.learnt(), spacing.learnt(), curly > 0 ? '’' : '\'');
    }

    public static Orthography read(Path file) {
        return FORMAT.read(file, in -> new Orthography(Casing.read(in), Spacing.read(in), (char) in.number()));
    }

    public void write(Path file) {
        FORMAT.write(file, out -> {
            casing.write(out);
            spacing.write(out);
            out.number(apostrophe);
        });
    }

    /** The line's {@link Tokens}; for a language that is written without spaces, its letters. */
    public List<String> tokens(String line) {
        return tokens(line, spacing.isByLetter());
    }

    /** The line's {@link #tokens}, one for one, true-cased and with one spelling for apostrophes and accents. */
    public List<String> words(String line) {
        return casing.trueCased(plain(tokens(line)));
    }

    /** The same for a piece from the middle of a sentence: only capitals that are unlikely there are dropped. */
    public List<String> phraseWords(String piece) {
        return plain(tokens(piece)).stream().map(casing::likelyForm).toList();
    }

    /** The word as it is mostly written inside a sentence; as it stands if it was never seen there. */
    public String usualForm(String word) {
        return casing.usualForm(word);
    }

    /** The words as running text. The line that they translate says whether to start with a capital. */
    public String text(List<String> words, String sourceLine) {
        return String.join("", pieces(words, sourceLine));
    }

    /** The same text, cut so that each word comes with the space before it. */
    public List<String> pieces(List<String> words, String sourceLine) {
        return spacing.spaced(casing.recased(words, Tokens.of(sourceLine))).stream()
                .map(piece -> piece.strip().length() > 1 ? piece.replace('\'', apostrophe) : piece)
                .toList();
    }

    private static List<String> tokens(String line, boolean byLetter) {
        return byLetter ? UnspacedScripts.cut(Tokens.of(line)) : Tokens.of(line);
    }

    private static List<String> plain(List<String> tokens) {
        List<String> words = new ArrayList<>(tokens.size());
        for (String token : tokens) {
            words.add(isLatin1(token) ? token : plain(token));
        }
        return words;
    }

    private static String plain(String token) {
        return Normalizer.normalize(token.length() > 1 ? token.replace('’', '\'') : token, Normalizer.Form.NFC);
    }

    private static boolean isLatin1(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (token.charAt(i) > 0xFF) {
                return false;
            }
        }
        return true;
    }
}
