package org.pairwright.engine.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.LetterCase;

/** What can be recognised of a word after a program has changed its tags or dropped some of its readings. */
public final class WordForms {
    private static final Pattern BETWEEN_PIECES = Pattern.compile("[\\s#+_*@{}^$¬]+");

    private WordForms() {}

    /** The text of the surface form and of each reading, without tags but with escapes. */
    public static List<String> withoutTags(String form) {
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean inTag = false;
        boolean escaped = false;
        for (int i = 0; i < form.length(); i++) {
            char c = form.charAt(i);
            if (!escaped && (c == '<' || c == '>')) {
                inTag = c == '<';
            } else if (!escaped && !inTag && c == '/') {
                texts.add(text.toString());
                text.setLength(0);
            } else if (!inTag) {
                text.append(c);
            }
            escaped = !escaped && c == '\\';
        }
        texts.add(text.toString());
        return texts;
    }

    /** The single words in those texts, in lower case: {@code take} and {@code out} for {@code Take<vblex># out}. */
    public static Set<String> pieces(String form) {
        return withoutTags(form).stream()
                .flatMap(text ->
                        BETWEEN_PIECES.splitAsStream(LetterCase.lower(text).replace("\\", "")))
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.toSet());
    }
}
