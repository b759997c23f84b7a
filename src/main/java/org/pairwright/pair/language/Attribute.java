package org.pairwright.pair.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.source.Xml;

/**
 * An attribute as it is written.
 *
 * @param span the value's place, without its quotes
 * @param closed whether the closing quote is there
 */
record Attribute(String name, String value, Span span, boolean closed) {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,6})|#x(\\p{XDigit}{1,5}));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    /** Those of the part of a start tag that follows its name. */
    static List<Attribute> allIn(String text, int from, int to) {
        List<Attribute> attributes = new ArrayList<>();
        String name = "";
        int at = from;
        while (at < to) {
            char c = text.charAt(at);
            if (c == '"' || c == '\'') {
                int end = at + 1;
                while (end < to && text.charAt(end) != c) {
                    end++;
                }
                Span span = new Span(at + 1, end);
                attributes.add(new Attribute(name, unescape(span.in(text)), span, end < to));
                at = end + 1;
            } else if (isNameLetter(c)) {
                name = text.substring(at, endOfName(text, at));
                at += name.length();
            } else {
                at++;
            }
        }
        return attributes;
    }

    static boolean isNameLetter(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == ':' || c == '.';
    }

    static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length() && isNameLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Safe between either kind of quotes. */
    static String escape(String value, char quote) {
        return quote == '\'' ? Xml.escape(value).replace("'", "&apos;") : Xml.escape(value);
    }

    static String unescape(String written) {
        return written.indexOf('&') < 0
                ? written
                : REFERENCE.matcher(written).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
    }

    private static String meaning(MatchResult reference) {
        if (reference.group(1) != null) {
            return Objects.requireNonNull(ENTITIES.get(reference.group(1)));
        }
        return Character.toString(
                reference.group(2) != null
                        ? Integer.parseInt(reference.group(2))
                        : Integer.parseInt(reference.group(3), 16));
    }
}
