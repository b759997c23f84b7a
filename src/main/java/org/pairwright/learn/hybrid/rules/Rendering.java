package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pairwright.engine.format.Reformatter;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Token;

/**
 * What came out of a pipeline, as plain text without marks.
 *
 * @param failed whether a word could not be translated or generated
 * @param unknown whether a word was copied because the analyser does not know it
 */
public record Rendering(String text, List<Word> words, boolean failed, boolean unknown) {
    private static final Pattern MARK = Pattern.compile("(?<![\\p{L}\\p{N}])[*#@](?=[\\p{L}\\p{N}])|(?<=\\p{L})#(?= )");

    /** A stretch of the text, and the numbers of the source words that it came from. */
    public record Word(int start, int end, List<Integer> sources) {}

    static Rendering of(List<Token> output) {
        StringBuilder text = new StringBuilder();
        List<Word> words = new ArrayList<>();
        boolean failed = false;
        boolean unknown = false;
        for (Token token : output) {
            if (token.origin().isNone()) {
                // The deformatter ends every text with a full stop of its own, and this after it.
                if (token.text().startsWith("[]") && !text.isEmpty() && text.charAt(text.length() - 1) == '.') {
                    text.setLength(text.length() - 1);
                }
                text.append(token.text().equals(" ") ? " " : Reformatter.plain(token.text()));
                continue;
            }
            String word = Escapes.unescape(firstChoice(token.text()));
            if (hasSign(word) && MARK.matcher(word).find()) {
                unknown |= word.contains("*");
                failed |= !word.contains("*");
                word = MARK.matcher(word).replaceAll("");
            }
            words.add(new Word(
                    text.length(), text.length() + word.length(), token.origin().words()));
            text.append(word);
        }
        return new Rendering(text.toString(), words, failed, unknown);
    }

    /** A generator with several forms for a word prints them all. */
    private static String firstChoice(String forms) {
        int slash = Escapes.indexOf(forms, '/', 0);
        return slash > 0 ? forms.substring(0, slash) : forms;
    }

    private static boolean hasSign(String word) {
        return word.indexOf('*') >= 0 || word.indexOf('#') >= 0 || word.indexOf('@') >= 0;
    }
}
