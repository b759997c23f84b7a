package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Small repairs to what a dictionary already has. */
public final class EntryEdits {
    private EntryEdits() {}

    /** Those attributes of the entry, as they are written. */
    public static String written(XmlElement entry, List<String> attributes) {
        return attributes.stream()
                .map(name -> DixMarkup.attribute(name, entry.attribute(name, "")))
                .collect(Collectors.joining())
                .strip();
    }

    /** Takes those attributes from the entry. */
    public static PairEdit lift(XmlElement entry, List<String> attributes) {
        String shown = "<!-- Line " + entry.at().line() + " loses " + written(entry, attributes) + " -->";
        return rewrite(
                entry,
                shown,
                text -> attributes.stream().reduce(text, (rest, name) -> XmlText.withAttribute(rest, name, null)));
    }

    /** Swaps a tag on one side of a bilingual entry for another, or for none. Empty if that side does not have the tag written out. */
    public static Optional<PairEdit> retag(XmlElement entry, String side, String from, String to) {
        boolean isWritten = entry.children("p").stream()
                .anyMatch(pair -> DixMarkup.side(pair, side).contains("<" + from + ">"));
        String tag = "(?s)(<" + side + ">(?:(?!</" + side + ">).)*?)<s\\s+n\\s*=\\s*[\"']"
                + Pattern.quote(Xml.escape(from)) + "[\"']\\s*(?:/>|></s>)";
        String other = to.isEmpty() ? "" : "<s" + DixMarkup.attribute("n", to) + "/>";
        String shown = "<!-- Line " + entry.at().line() + " loses the tag " + from + " --> " + other;
        return isWritten
                ? Optional.of(rewrite(
                        entry, shown.strip(), text -> text.replaceFirst(tag, "$1" + Matcher.quoteReplacement(other))))
                : Optional.empty();
    }

    /** Makes a character part of words. It is written as a reference, since a combining mark alone is hard to see. */
    public static PairEdit addLetter(Path dictionary, int letter) {
        String reference = String.format(Locale.ROOT, "&#x%X;", letter);
        return PairEdit.of(dictionary, reference, text -> {
            XmlText xml = new XmlText(text);
            Optional<MatchResult> end = xml.last("</alphabet\\s*>|<alphabet\\s*/>");
            if (end.isEmpty()) {
                xml.addAfter(
                        xml.last("<dictionary\\b[^>]*>").orElseThrow(),
                        List.of("<alphabet>" + reference + "</alphabet>"));
            } else {
                String opening = end.get().group().startsWith("</") ? "" : "<alphabet>";
                xml.replace(end.get().start(), end.get().end(), opening + reference + "</alphabet>");
            }
            return xml.text();
        });
    }

    private static PairEdit rewrite(XmlElement entry, String shown, UnaryOperator<String> edit) {
        return PairEdit.of(entry.at().file(), shown, text -> {
            boolean isStillThere = new DixEntries(
                            Xml.parse(TextFile.of(entry.at().file(), text)))
                    .all()
                    .anyMatch(now ->
                            now.at().equals(entry.at()) && DixMarkup.of(now).equals(DixMarkup.of(entry)));
            if (!isStillThere) {
                throw new InputException(entry.at(), "The entry has changed meanwhile.", "Pick the word again.");
            }
            XmlText xml = new XmlText(text);
            int start = xml.offsetOf(entry.at());
            int end = xml.endOf(entry);
            xml.replace(start, end, edit.apply(text.substring(start, end)));
            return xml.text();
        });
    }
}
