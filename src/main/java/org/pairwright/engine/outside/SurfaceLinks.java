package org.pairwright.engine.outside;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;

/**
 * Cuts the running text that a program printed into the surface forms of its input words. Programs keep the blanks
 * between words, so a form reaches from one blank to the next; where it holds a blank itself, the word's readings
 * tell how long it is.
 */
final class SurfaceLinks {
    private static final Pattern ONE_WORD = Pattern.compile("[*#@\\\\]*(?:[\\p{L}\\p{M}\\p{N}]++|[^\\s\\[])");

    private final String printed;
    private final TokenList pieces = new TokenList();
    private Origin origin = Origin.NONE;
    private int at;

    /** Keeps a cut from falling inside an escape or brackets. */
    private final StreamParser parser = new StreamParser(
            new ForwardingSink(pieces) {
                @Override
                public void text(String text, Origin unknown) {
                    next.text(text, origin);
                }
            },
            false);

    private SurfaceLinks(String printed) {
        this.printed = printed;
    }

    static List<Token> cut(List<Token> input, String printed) {
        SurfaceLinks text = new SurfaceLinks(printed);
        int word = nextWord(input, 0);
        text.passBlank(blank(input, 0, word));
        while (word < input.size()) {
            int next = nextWord(input, word + 1);
            String blank = blank(input, word + 1, next);
            text.take(text.endOf(input.get(word), blank), input.get(word).origin());
            text.passBlank(blank);
            word = next;
        }
        text.take(printed.length(), Origin.NONE);
        text.parser.end();
        return text.pieces.tokens();
    }

    /** Text with an origin is a word that an earlier stage has generated. */
    private static int nextWord(List<Token> input, int from) {
        int place = from;
        while (place < input.size()
                && !input.get(place).isWord()
                && input.get(place).origin().isNone()) {
            place++;
        }
        return place;
    }

    private static String blank(List<Token> input, int from, int to) {
        return input.subList(from, to).stream().map(Token::text).collect(Collectors.joining());
    }

    private int endOf(Token word, String blank) {
        OptionalInt known = WordForms.withoutTags(word.text()).stream()
                .filter(form -> printed.regionMatches(true, at, form, 0, form.length()))
                .mapToInt(form -> at + form.length())
                .filter(end -> printed.startsWith(blank, end))
                .max();
        if (known.isPresent()) {
            return known.getAsInt();
        }
        int nextBlank = blank.isEmpty() ? -1 : printed.indexOf(blank, at);
        Matcher oneWord = ONE_WORD.matcher(printed).region(at, printed.length());
        return nextBlank >= 0 ? nextBlank : oneWord.lookingAt() ? oneWord.end() : at;
    }

    private void passBlank(String blank) {
        if (printed.startsWith(blank, at)) {
            take(at + blank.length(), Origin.NONE);
        }
    }

    private void take(int end, Origin from) {
        origin = from;
        parser.feed(printed.substring(at, end));
        at = end;
    }
}
