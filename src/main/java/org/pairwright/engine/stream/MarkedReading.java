package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between two slashes of a word, as the programs of Apertium 3.9 read it. A slash in a tag parts nothing,
 * and what is in braces is left out.
 *
 * @param mark one of {@code * @ # = %}, or empty
 * @param text the rest, with its backslashes
 */
public record MarkedReading(String mark, String text) {
    /** There is always one. */
    public static List<MarkedReading> allOf(String form) {
        List<MarkedReading> readings = new ArrayList<>(2);
        for (int i = 0; i <= form.length(); i++) {
            boolean marked = i < form.length() && "*@#=%".indexOf(form.charAt(i)) >= 0;
            String mark = marked ? form.substring(i, ++i) : "";
            StringBuilder text = new StringBuilder();
            while (i < form.length() && form.charAt(i) != '/') {
                int end = Math.min(form.length(), endOfSymbol(form, i));
                text.append(form, i, form.charAt(i) == '{' ? i : end);
                i = end;
            }
            readings.add(new MarkedReading(mark, text.toString()));
        }
        return readings;
    }

    /** Whether the form ends inside an escape, a tag or braces, so that a dollar after it would not end it. */
    public static boolean leavesOpen(String form) {
        int i = 0;
        while (i < form.length()) {
            i = endOfSymbol(form, i);
        }
        return i > form.length();
    }

    /** Past the end of the form if the symbol is left open. */
    private static int endOfSymbol(String form, int start) {
        char first = form.charAt(start);
        if (first != '<' && first != '{') {
            return start + (first == '\\' ? 2 : 1);
        }
        int close = Escapes.indexOf(form, first == '<' ? '>' : '}', start);
        return (close < 0 ? form.length() : close) + 1;
    }
}
