package org.pairwright.pair.language.dictionary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Finds separable entries that cannot match, or that write what they should not. */
final class SeparableChecks {
    /** A run of text, which has its side for an element, or one mark of an entry. */
    private record Piece(XmlElement element, boolean isText) {
        boolean is(String... marks) {
            return !isText && List.of(marks).contains(element.name());
        }
    }

    private final XmlElement root;
    private final FileUsage usage;
    private final XmlFindings findings;
    private final List<XmlElement> entries;
    private final Set<String> toldTags = new HashSet<>();

    SeparableChecks(XmlElement root, FileUsage usage, XmlFindings findings) {
        this.root = root;
        this.usage = usage;
        this.findings = findings;
        entries = Elements.named(root, "e");
    }

    void run() {
        Elements.named(root, "f").stream()
                .limit(1)
                .forEach(slash ->
                        usage.release().warningAbout(slash.at(), "<f/>").ifPresent(findings::add));
        List<XmlElement> joins = Elements.named(root, "j");
        if (Elements.named(root, "d").isEmpty() && !joins.isEmpty()) {
            findings.warn(
                    joins.get(0),
                    "<j/> means + and no longer the end of a word, so entries that use it for that match nothing.",
                    "Replace it with <d/>" + (joins.size() == 1 ? "." : " in all " + joins.size() + " places."));
            return;
        }
        // Without tags, or with the slashes of post-generation, it is for words that have been generated.
        boolean readsTags = Elements.named(root, "f").isEmpty()
                && !Elements.named(root, "s", "t").isEmpty();
        for (DixDirection direction :
                usage.directions().isEmpty() ? Set.of(DixDirection.LEFT_TO_RIGHT) : usage.directions()) {
            String input = direction == DixDirection.LEFT_TO_RIGHT ? "l" : "r";
            for (XmlElement entry : entries) {
                if (direction.takes(entry)) {
                    entry.children("p").forEach(pair -> checkWildcards(pair, input));
                    if (readsTags) {
                        checkInput(piecesOf(entry, input));
                    }
                }
            }
        }
        if (!usage.release().isAtLeast(ApertiumRelease.V3_9)) {
            checkCopies();
        }
    }

    private void checkWildcards(XmlElement pair, String input) {
        for (XmlElement wildcard : Elements.named(pair, "w", "t")) {
            if (pair.children(input).stream()
                    .allMatch(side -> Elements.named(side, wildcard.name()).isEmpty())) {
                findings.warn(
                        wildcard,
                        "This <" + wildcard.name()
                                + "/> has nothing on the other side to copy, so its name is written as a tag.",
                        "Put what is to be copied in an <i>.");
            }
        }
    }

    private void checkInput(List<Piece> pieces) {
        List<String> tags = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            XmlElement at = piece.element;
            boolean afterTags = i > 0 && pieces.get(i - 1).is("s", "t");
            if (afterTags && (piece.isText || piece.is("w", "b"))) {
                findings.warn(
                        pieces.get(i - 1).element,
                        "A word's tags run on into the next word here, so the entry never matches.",
                        "End the word with <d/>.");
                return;
            } else if (piece.is("d") && i > 0 && pieces.get(i - 1).isText) {
                findings.warn(
                        at,
                        "The word before this <d/> has no tags, so the entry matches no word that was analysed.",
                        "Add its tags, or <t/> for any.");
                return;
            } else if (piece.is("s", "t")) {
                String tag = piece.is("t") ? "*" : at.attribute("n", "");
                tags.add(tag);
                if (piece.is("s") && toldTags.add(tag)) {
                    usage.input().absentTag(at.at(), tag, tag).ifPresent(findings::add);
                }
            }
            if (!piece.is("s", "t") || i == pieces.size() - 1) {
                tags.add(piece.is("d") ? "" : "*");
                usage.input().wrongOrder(at.at(), tags, "<t/>").ifPresent(findings::add);
                tags.clear();
            }
        }
    }

    /** Nearly every entry may copy words, so it is told once, at the first. */
    private void checkCopies() {
        Set<String> copying = new HashSet<>();
        Predicate<XmlElement> copies = entry -> entry.children("i").stream()
                        .anyMatch(same -> !Elements.named(same, "w").isEmpty())
                || entry.children("par").stream().anyMatch(use -> copying.contains(use.attribute("n", "")));
        for (XmlElement paradigm : Elements.named(root, "pardef")) {
            if (paradigm.children("e").stream().anyMatch(copies)) {
                copying.add(paradigm.attribute("n", ""));
            }
        }
        List<XmlElement> spreading = root.children("section").stream()
                .flatMap(section -> section.children("e").stream())
                .filter(entry ->
                        copies.test(entry) && Elements.named(entry, "d", "par").size() > 1)
                .toList();
        if (!spreading.isEmpty()) {
            findings.warn(
                    spreading.get(0),
                    "Apertium 3.8 spreads formatting such as bold to the words that this entry"
                            + (spreading.size() == 1
                                    ? " only copies."
                                    : " and " + (spreading.size() - 1) + " more only copy."),
                    "If it matters, use Apertium 3.9.");
        }
    }

    /** A paradigm, and any other part that is not spelt out, is one piece. */
    private static List<Piece> piecesOf(XmlElement entry, String input) {
        List<Piece> pieces = new ArrayList<>();
        for (XmlElement part : entry.children()) {
            List<XmlElement> sides = part.is("p") ? part.children(input) : part.is("i") ? List.of(part) : List.of();
            if (sides.isEmpty()) {
                pieces.add(new Piece(part, false));
            }
            sides.forEach(side -> side.content().forEach(node -> {
                if (node instanceof XmlElement mark) {
                    pieces.add(new Piece(mark, false));
                } else if (!((XmlNode.Text) node).text().isBlank()) {
                    pieces.add(new Piece(side, true));
                }
            }));
        }
        return pieces;
    }
}
