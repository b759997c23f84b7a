package org.pairwright.engine.transfer.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code <def-attr>}: the leftmost of some rows of tags, in any case. */
public sealed interface Attribute extends ClipPart {
    /** Its place among a file's attributes, from 0. */
    int index();

    /** Takes items such as {@code vblex.pp}. Where several fit, the longest wins. */
    static Attribute ofItems(int index, List<String> items) {
        List<String> rows = new ArrayList<>();
        for (String item : items) {
            rows.add(row(item));
        }
        return new Listed(index, List.copyOf(rows));
    }

    private static String row(String item) {
        StringBuilder row = new StringBuilder("<");
        int i = 0;
        while (i < item.length()) {
            char c = item.charAt(i++);
            if (c == '.') {
                row.append("><");
            } else if (c != '\\') {
                row.append(c);
            } else if (i < item.length()) {
                row.append(item.charAt(i++));
            }
        }
        return row.append('>').toString();
    }

    /** As a fresh build has it. */
    record Listed(int index, List<String> rows) implements Attribute {
        @Override
        public @Nullable Span locate(String text) {
            for (int from = text.indexOf('<'); from >= 0; from = text.indexOf('<', from + 1)) {
                List<String> fitting = new ArrayList<>();
                for (String row : rows) {
                    if (text.regionMatches(true, from, row, 0, row.length())) {
                        fitting.add(row);
                    }
                }
                if (!fitting.isEmpty()) {
                    return new Span(from, from + preferred(fitting).length());
                }
            }
            return null;
        }

        private String preferred(List<String> fitting) {
            String best = fitting.get(0);
            for (String row : fitting) {
                best = beats(row, best) ? row : best;
            }
            return best;
        }

        /** Between rows that differ in case, Apertium tries first the spelling that an item began with first. */
        private boolean beats(String row, String other) {
            int fork = Arrays.mismatch(row.toCharArray(), other.toCharArray());
            if (fork < 0 || fork == Math.min(row.length(), other.length())) {
                return row.length() > other.length();
            }
            return rank(row.substring(0, fork + 1)) < rank(other.substring(0, fork + 1));
        }

        /** A spelling that no item goes on from is tried last. */
        private int rank(String spelling) {
            List<String> alike =
                    rows.stream().filter(row -> row.startsWith(spelling)).toList();
            boolean goesOn = alike.stream().anyMatch(row -> row.length() > spelling.length() + 1);
            return goesOn ? rows.indexOf(alike.get(0)) : rows.size();
        }
    }

    /** As a compiled file has it. Older compilers wrote expressions in which the first item wins. */
    record Expression(int index, Pattern pattern) implements Attribute {
        public Expression(int index, String expression) {
            this(index, Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL));
        }

        @Override
        public @Nullable Span locate(String text) {
            Matcher matcher = pattern.matcher(text);
            return matcher.find() ? new Span(matcher.start(), matcher.end()) : null;
        }
    }
}
