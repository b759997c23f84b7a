package org.pairwright.pair.language.transfer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.language.UnspacedTags;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** Finds the words and blanks that a rule writes in a shape which no later stage can use. */
final class WordSlips {
    private final XmlElement root;
    private final XmlFindings findings;
    private final Map<String, Set<String>> categories;

    WordSlips(XmlElement root, XmlFindings findings) {
        this.root = root;
        this.findings = findings;
        categories = ValueSlips.valuesByName(root, "def-cat");
    }

    void check() {
        Elements.named(root, "lu").forEach(this::checkWord);
        for (XmlElement rule : Elements.named(root, "rule")) {
            List<XmlElement> items = Elements.named(rule, "pattern-item");
            Elements.named(rule, "out", "chunk").forEach(output -> checkBlanks(output.children(), items));
            for (XmlElement rejection : Elements.named(rule, "reject-current-rule")) {
                if (items.size() > 1
                        && rejection.attribute("shifting", "").equals("yes")
                        && !Elements.named(rule, "out").isEmpty()
                        && Elements.named(rule, "b").isEmpty()) {
                    findings.warn(
                            rejection,
                            "A rule that writes and then shifts has the blank after its first word written twice, unless that is one space.",
                            "If it matters, let the rule write all its words.");
                }
            }
        }
    }

    /** Only a queue or a joined word may follow the tags. */
    private void checkWord(XmlElement word) {
        boolean afterTags = false;
        for (XmlElement piece : word.children()) {
            String text = piece.is("lit") ? piece.attribute("v", "") : "";
            String part = piece.is("clip") ? piece.attribute("part", "") : "";
            if (afterTags && (piece.is("b") || part.matches("lem|lemh|whole"))) {
                findings.warn(
                        piece,
                        (piece.is("b") ? "This blank" : "This second lemma")
                                + " follows the tags inside one <lu>, so the word cannot be generated.",
                        "Give each word its own <lu>, with <b/> between them.");
                return;
            } else if (afterTags && !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0))) {
                findings.add(Diagnostic.warning(
                                piece.at(),
                                "The text \"" + text + "\" follows the word's tags, so the word cannot be generated.",
                                "Write <lit-tag> for a tag.")
                        .with(new Repair.RenameElement("lit-tag")));
                return;
            }
            afterTags = (piece.is("lit-tag") && !piece.attribute("v", "").isEmpty())
                    || part.matches("whole|tags")
                    || (afterTags && !part.isEmpty() && !part.equals("lemq"));
        }
    }

    private void checkBlanks(List<XmlElement> outputs, List<XmlElement> items) {
        for (int i = 1; i < outputs.size(); i++) {
            int before = spacedWord(outputs.get(i - 1), items);
            int word = spacedWord(outputs.get(i), items);
            if (before > 0 && word > 0 && before != word) {
                findings.warn(
                        outputs.get(i),
                        "No blank stands before this word, so it is glued to the one before.",
                        "Write <b/> between them, or put both in an <mlu>.");
            }
        }
    }

    /** The position of the matched word whose lemma this writes, if such a word has blanks around it; otherwise 0. */
    private int spacedWord(XmlElement word, List<XmlElement> items) {
        List<String> positions = Elements.named(word, "clip").stream()
                .filter(clip -> word.is("lu") && clip.attribute("part", "").matches("lem|lemh|whole"))
                .map(clip -> clip.attribute("pos", ""))
                .toList();
        int position =
                positions.size() == 1 && positions.get(0).matches("\\d{1,3}") ? Integer.parseInt(positions.get(0)) : 0;
        if (position < 1 || position > items.size() || root.is("postchunk")) {
            return 0;
        }
        String category = items.get(position - 1).attribute("n", "");
        String tags = Stream.concat(
                        categories.getOrDefault(category, Set.of()).stream(),
                        Elements.named(word, "lit-tag").stream().map(tag -> tag.attribute("v", "")))
                .collect(Collectors.joining(" "));
        return UnspacedTags.areAmong(category + " " + tags) ? 0 : position;
    }
}
