package org.pairwright.pair.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.pairwright.source.Resources;

/**
 * The colours of a language of keywords, quoted strings and comments that run to the end of the line.
 *
 * @param escapes the characters that take the next one's meaning away
 * @param quotes the characters that enclose a string
 */
public record KeywordSyntax(String commentMark, String escapes, String quotes, Set<String> keywords)
        implements LineSyntax {
    /** Reads {@code resources/language/NAME.syntax}, whose lines are {@code comment}, {@code escapes}, {@code quotes} or {@code keywords} and then values. */
    public static KeywordSyntax named(String name) {
        Map<String, String> values = new HashMap<>();
        Resources.text("language/" + name + ".syntax")
                .lines()
                .map(line -> line.split(" +", 2))
                .forEach(words -> values.merge(words[0], words[1], (first, more) -> first + " " + more));
        return new KeywordSyntax(
                values.getOrDefault("comment", ""),
                values.getOrDefault("escapes", ""),
                values.getOrDefault("quotes", ""),
                Set.of(values.getOrDefault("keywords", "").split(" ", 0)));
    }

    @Override
    public int scan(String line, int state, Pieces pieces) {
        int plainFrom = 0;
        int at = 0;
        while (at < line.length()) {
            boolean isComment = !commentMark.isEmpty() && line.startsWith(commentMark, at);
            int quoteEnd = endOfQuote(line, at);
            int end = isComment ? line.length() : Math.max(quoteEnd, endOfWord(line, at));
            if (isComment || quoteEnd > at || keywords.contains(line.substring(at, end))) {
                pieces.add(Style.PLAIN, at - plainFrom);
                pieces.add(isComment ? Style.COMMENT : quoteEnd > at ? Style.VALUE : Style.KEYWORD, end - at);
                plainFrom = end;
            }
            at = end;
        }
        pieces.add(Style.PLAIN, at - plainFrom);
        return state;
    }

    /** Gives the start unless a string begins there and ends on this line. */
    private int endOfQuote(String line, int start) {
        if (quotes.indexOf(line.charAt(start)) >= 0) {
            for (int at = start + 1; at < line.length(); at += isEscape(line, at) ? 2 : 1) {
                if (line.charAt(at) == line.charAt(start)) {
                    return at + 1;
                }
            }
        }
        return start;
    }

    /** Any other character is a word by itself. */
    private int endOfWord(String line, int start) {
        int at = start;
        while (at < line.length() && (isEscape(line, at) || SourceIndex.isWordLetter(line.charAt(at)))) {
            at += isEscape(line, at) ? 2 : 1;
        }
        return Math.min(line.length(), Math.max(at, start + 1));
    }

    private boolean isEscape(String line, int at) {
        return escapes.indexOf(line.charAt(at)) >= 0;
    }
}
