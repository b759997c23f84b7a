package org.pairwright.corpus.read;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** What TMX and XLIFF have in common. */
final class Markup {
    /** These hold the codes of the original document, not its words. */
    private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec");

    private static final Pattern BREAK =
            Pattern.compile("(?i)(x-|xlf:)?(lb|br|tab)|</?(w:)?(br|tab|p|li|td|div)\\b.*|(\\s|\\\\[nt])+");

    /** Stands where the file had a character that XML forbids. Unicode keeps it for such private use. */
    static final String FORBIDDEN = "\uFDD0";

    private static final Pattern SUSPECT = Pattern.compile(
            "[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|&#(?:x0*(\\p{XDigit}{1,6})|0*(\\d{1,7}));");

    private Markup() {}

    /** Word processors leave control characters behind, each of which would cost the whole file. */
    static XmlElement parse(SavedText file) {
        // An end-of-file mark may follow the last tag.
        int end = file.text().length();
        while (end > 0 && file.text().charAt(end - 1) <= ' ') {
            end--;
        }
        String text =
                SUSPECT.matcher(file.text().substring(0, end)).replaceAll(found -> isAllowed(found) ? "$0" : FORBIDDEN);
        return Xml.parse(TextFile.of(file.path(), text));
    }

    private static boolean isAllowed(MatchResult suspect) {
        if (suspect.group(1) == null && suspect.group(2) == null) {
            return false;
        }
        int c = suspect.group(1) != null ? Integer.parseInt(suspect.group(1), 16) : Integer.parseInt(suspect.group(2));
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xD800)
                || (c >= 0xE000 && c < 0xFFFE)
                || (c > 0xFFFF && c <= Character.MAX_CODE_POINT);
    }

    /** An element's name without its namespace prefix. */
    static String name(XmlElement element) {
        return element.name().substring(element.name().indexOf(':') + 1);
    }

    static List<XmlElement> children(XmlElement parent, String name) {
        return parent.children().stream()
                .filter(child -> name(child).equals(name))
                .toList();
    }

    /** The words in the children of that name, without inline tags. */
    static String text(XmlElement parent, String name) {
        StringBuilder text = new StringBuilder();
        children(parent, name).forEach(child -> append(child, text));
        return text.toString();
    }

    static String text(XmlElement element) {
        StringBuilder text = new StringBuilder();
        append(element, text);
        return text.toString();
    }

    private static void append(XmlElement element, StringBuilder text) {
        // XLIFF 2 writes with cp what XML forbids, which is nearly always a break.
        if (name(element).equals("cp")) {
            text.append(' ');
            return;
        }
        if (element.attribute("mtype", "").equals("x-sdl-deleted")) {
            return;
        }
        if (CODES.contains(name(element))) {
            text.append(isBreak(element) ? " " : "");
            return;
        }
        for (XmlNode node : element.content()) {
            if (node instanceof XmlElement child) {
                append(child, text);
            } else if (node instanceof XmlNode.Text run) {
                text.append(run.text());
            }
        }
    }

    /** A line break or tab parts two words even when no space stands beside it. */
    private static boolean isBreak(XmlElement code) {
        return Stream.of(
                        code.attribute("type", ""),
                        code.attribute("ctype", ""),
                        code.attribute("subType", ""),
                        code.attribute("equiv-text", ""),
                        code.attribute("equiv", ""),
                        code.text())
                .anyMatch(BREAK.asMatchPredicate());
    }
}
