package org.pairwright.engine.transfer;

import java.util.function.Supplier;
import org.pairwright.engine.stream.LetterCase;

/** Generates the input of a transfer stage. */
final class RandomStreams {
    private final RandomChoices pick;
    private final boolean nuls;

    RandomStreams(RandomChoices pick, boolean nuls) {
        this.pick = pick;
        this.nuls = nuls;
    }

    String words(boolean translated, boolean strayDelimiters) {
        Supplier<String> word = () -> "^" + form() + (translated ? translations() : "") + "$";
        return stream(() -> pick.oneIn(40) && strayDelimiters ? "^" + word.get() + "$" : boundBlank() + word.get());
    }

    String chunks() {
        return stream(() -> "^" + cased(pick.of(RandomChoices.LEMMAS)) + tags(0) + "{" + pick.sometimes(12, " ")
                + innerWord() + pick.some(0, 2, () -> blank() + innerWord()) + pick.sometimes(12, blank()) + "}$");
    }

    String joinedWords() {
        return stream(() -> boundBlank() + "^" + lemma() + "/"
                + pick.some(1, 3, () -> form() + pick.of("+", "~", "+", "# de ", "")) + form() + "$");
    }

    private String stream(Supplier<String> word) {
        return pick.some(150, 150, () -> blank() + (nuls ? pick.sometimes(25, "\0" + blank()) : "") + word.get())
                + blank();
    }

    private String innerWord() {
        return boundBlank() + "^" + form() + pick.sometimes(3, "<" + pick.between(0, 3) + ">") + "$";
    }

    private String translations() {
        return pick.some(pick.oneIn(20) ? 0 : 1, pick.oneIn(4) ? 3 : 1, () -> "/" + form());
    }

    private String form() {
        return pick.oneIn(12)
                ? "*" + lemma()
                : lemma() + pick.sometimes(8, "# de Mar") + tags(1) + pick.sometimes(15, "# Out");
    }

    private String lemma() {
        return cased(pick.of(RandomChoices.LEMMAS))
                + pick.sometimes(8, pick.of("\\/h", "\\$", "\\^", "\\\\", "\\@x", "\\[", " McCoy", "😀", ".b", ":c"));
    }

    private String tags(int least) {
        return pick.some(least, 3, () -> "<" + pick.of(RandomChoices.TAGS) + ">");
    }

    private String cased(String lemma) {
        int first = lemma.offsetByCodePoints(0, 1);
        return pick.of(
                lemma,
                lemma,
                LetterCase.upper(lemma),
                LetterCase.upper(lemma.substring(0, first)) + lemma.substring(first));
    }

    private String blank() {
        return pick.of(" ", " ", " ", " ", "", "  ", "[<b>]", " [\\]  \\[]\n", ", \\$ ", " 😀 ", "[]");
    }

    private String boundBlank() {
        return pick.sometimes(5, "[[t:b:" + pick.between(1, 9) + pick.sometimes(4, "; t:i:\\]x") + "]]");
    }
}
