package org.pairwright.engine.capitals;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A word as capitalisation rules see it.
 *
 * @param sourceCase that of the source's surface form and of its lemma, such as {@code Aa/aa}
 * @param otherBlank the word-bound blank without that note
 * @param key equal for words that every rule treats alike
 */
record GeneratedWord(String sourceCase, String lexicalForm, String surface, String otherBlank, String key) {
    /** Apertium runs all that follows the first slash together, and drops what follows the note in the blank. */
    static GeneratedWord of(String boundBlank, String form) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        boolean inTag = false;
        for (int i = 0; i < form.length(); i += form.charAt(i) == '\\' ? 2 : 1) {
            inTag = form.charAt(i) == '<' || (inTag && form.charAt(i) != '>');
            if (form.charAt(i) == '/' && !inTag) {
                parts.add(form.substring(from, i));
                from = i + 1;
            }
        }
        parts.add(form.substring(from));
        String lexicalForm = parts.size() > 1 ? parts.remove(0) : "";
        String sourceCase = "aa/aa";
        StringJoiner others = new StringJoiner("; ", "[[", "]]").setEmptyValue("");
        for (String note :
                (boundBlank.isEmpty() ? "" : boundBlank.substring(2, boundBlank.length() - 2)).split("; ", 0)) {
            if (note.startsWith("c:")) {
                sourceCase = note.substring(2);
                break;
            }
            if (!note.isEmpty()) {
                others.add(note);
            }
        }
        return new GeneratedWord(
                sourceCase, lexicalForm, String.join("", parts), others.toString(), sourceCase + '\0' + form);
    }
}
