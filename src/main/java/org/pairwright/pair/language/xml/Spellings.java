package org.pairwright.pair.language.xml;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** Tags and letters that Apertium takes for something else. */
public final class Spellings {
    private static final String SOFT_HYPHEN = "\u00AD";

    private Spellings() {}

    /** For the lemmas and tags that rules name. */
    public static void checkAttributes(XmlElement root, XmlFindings findings) {
        Elements.walk(root, element -> {
            checkTags(element, element.attribute(element.is("lit-tag") ? "v" : "tags", ""), findings);
            String word = element.attribute(element.is("list-item") || element.is("lit") ? "v" : "lemma", "");
            if (!isComposed(word)) {
                findings.add(decomposed(element, word).with(new Repair.ChangeValue(word, composed(word))));
            }
        });
    }

    public static void checkTags(XmlElement element, String tags, XmlFindings findings) {
        if (tags.contains("/")) {
            findings.warn(
                    element,
                    "Transfer cuts a word at the slash in the tag \"" + tags + "\", as if a translation began there.",
                    "Rename the tag so that it has no slash.");
        }
    }

    /** For the surface forms of an analyser with these letters. A missing letter is reported at its first use. */
    public static void checkSurfaces(List<XmlElement> sides, String alphabet, XmlFindings findings) {
        Set<Integer> known = alphabet.codePoints().boxed().collect(Collectors.toCollection(HashSet::new));
        for (XmlElement side : sides) {
            String text = side.text();
            if (text.contains(SOFT_HYPHEN)) {
                findings.add(Diagnostic.warning(
                                side.at(),
                                "Analysis skips soft hyphens (U+00AD) in the text, so it never matches the one written here.",
                                "Remove the soft hyphen.")
                        .with(new Repair.ChangeText("Remove the soft hyphen", SOFT_HYPHEN, "")));
            } else if (!isComposed(text)) {
                findings.add(decomposed(side, text)
                        .with(new Repair.ChangeText("Compose the letters", text, composed(text))));
            } else {
                text.codePoints()
                        .filter(letter -> isMark(letter) && known.add(letter))
                        .forEach(mark -> findings.add(missingMark(side, mark)));
            }
        }
    }

    private static Diagnostic missingMark(XmlElement side, int mark) {
        return Diagnostic.warning(
                        side.at(),
                        String.format(
                                Locale.ROOT,
                                "The combining mark U+%04X is not in the alphabet, so unknown words are cut at it.",
                                mark),
                        "Add it to <alphabet>.")
                .with(new Repair.AddLetter(Character.toString(mark)));
    }

    private static Diagnostic decomposed(XmlElement element, String word) {
        return Diagnostic.warning(
                element.at(),
                "\"" + word + "\" is not in Unicode's composed form, so it does not match the word as usually typed.",
                "Write \"" + composed(word) + "\", unless all your texts are decomposed.");
    }

    private static boolean isMark(int letter) {
        int type = Character.getType(letter);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isComposed(String text) {
        return Normalizer.isNormalized(text, Normalizer.Form.NFC);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
