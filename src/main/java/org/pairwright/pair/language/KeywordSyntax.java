package org.pairwright.pair.language;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.source.Resources;

/**
 * The colours of a language of keywords, quoted strings and comments that run to the end of the line.
 *
 * @param escapes the characters that take the next one's meaning away
 * @param quotes the characters that enclose a string
 * @param shapes are tried in order where a word would begin, after comments and keywords
 * @param block a whole line that begins something which can be folded
 */
public record KeywordSyntax(
        String commentMark, String escapes, String quotes, Set<String> keywords, List<Shape> shapes, Pattern block)
        implements LineSyntax {
    /** What has this style. */
    public record Shape(Style style, Pattern pattern) {}

    /** What a snippet leaves to be filled in. */
    private static final Pattern BLANK = Pattern.compile("\\(\\)|\\{}");

    private static final Map<String, KeywordSyntax> READ = new ConcurrentHashMap<>();

    /**
     * Reads {@code resources/language/NAME.syntax}. Its lines are {@code comment}, {@code escapes}, {@code quotes} or
     * {@code keywords} and then values, or {@code block} or a {@link Style} and then a regular expression.
     */
    public static KeywordSyntax named(String name) {
        return READ.computeIfAbsent(name, unread -> parse(Resources.text("language/" + name + ".syntax")));
    }

    public static KeywordSyntax parse(String description) {
        Map<String, String> values = new HashMap<>();
        List<Shape> shapes = new ArrayList<>();
        description.lines().map(line -> line.split(" +", 2)).forEach(words -> {
            if (Character.isUpperCase(words[0].charAt(0))) {
                shapes.add(new Shape(Style.valueOf(words[0]), Pattern.compile(words[1])));
            } else {
                values.merge(words[0], words[1], (first, more) -> first + " " + more);
            }
        });
        return new KeywordSyntax(
                values.getOrDefault("comment", ""),
                values.getOrDefault("escapes", ""),
                values.getOrDefault("quotes", ""),
                Set.of(values.getOrDefault("keywords", "").split(" ", 0)),
                shapes,
                Pattern.compile(values.getOrDefault("block", "(?!)")));
    }

    @Override
    public int scan(String line, int state, Pieces pieces) {
        List<Matcher> matchers = shapes.stream()
                .map(shape ->
                        shape.pattern.matcher(line).useTransparentBounds(true).useAnchoringBounds(false))
                .toList();
        int plainFrom = 0;
        int at = 0;
        while (at < line.length()) {
            int end = endOfQuote(line, at);
            Style style = Style.VALUE;
            if (!commentMark.isEmpty() && line.startsWith(commentMark, at)) {
                end = line.length();
                style = Style.COMMENT;
            } else if (end == at) {
                end = endOfWord(line, at);
                style = keywords.contains(line.substring(at, end)) ? Style.KEYWORD : Style.PLAIN;
                for (int i = 0; i < shapes.size() && style == Style.PLAIN; i++) {
                    if (matchers.get(i).region(at, line.length()).lookingAt()) {
                        end = matchers.get(i).end();
                        style = shapes.get(i).style;
                        break;
                    }
                }
            }
            if (style != Style.PLAIN) {
                pieces.add(Style.PLAIN, at - plainFrom);
                pieces.add(style, end - at);
                plainFrom = end;
            }
            at = end;
        }
        pieces.add(Style.PLAIN, at - plainFrom);
        return state;
    }

    @Override
    public boolean beginsBlock(String line, int state) {
        return block.matcher(line).matches();
    }

    /** Nothing is suggested in a comment, or before a word is begun. */
    @Override
    public boolean maySuggest(CaretLine line) {
        Set<Style> styles = EnumSet.noneOf(Style.class);
        scan(line.before(), line.state(), (style, length) -> styles.add(style));
        return !styles.contains(Style.COMMENT)
                && !line.before().isBlank()
                && !line.before().endsWith(" ");
    }

    @Override
    public OptionalInt firstBlank(String text) {
        Matcher blank = BLANK.matcher(text);
        return blank.find() ? OptionalInt.of(blank.start() + 1) : OptionalInt.empty();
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
