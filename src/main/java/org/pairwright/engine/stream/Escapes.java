package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;

/** The stream's backslash escapes. */
public final class Escapes {
    private Escapes() {}

    public static boolean isReserved(int c) {
        return switch (c) {
            case '[', ']', '{', '}', '^', '$', '/', '\\', '@', '<', '>' -> true;
            default -> false;
        };
    }

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (isReserved(text.charAt(i))) {
                escaped.append('\\');
            }
            escaped.append(text.charAt(i));
        }
        return escaped.length() == text.length() ? text : escaped.toString();
    }

    public static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            i += text.charAt(i) == '\\' && i + 1 < text.length() ? 1 : 0;
            plain.append(text.charAt(i++));
        }
        return plain.toString();
    }

    /** The first place at or after {@code from} where the character stands unescaped, or -1. */
    public static int indexOf(String text, char wanted, int from) {
        for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    /** What stands between the places where the character is unescaped. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = indexOf(text, separator, 0); end >= 0; end = indexOf(text, separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + 1;
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Cuts a form into tags and characters as Apertium 3.9 does, without the backslashes. An unclosed tag is characters. */
    public static List<String> symbols(String form) {
        List<String> symbols = new ArrayList<>(form.length());
        int lastClose = form.lastIndexOf('>');
        for (int i = 0; i < form.length(); ) {
            boolean isTag = form.charAt(i) == '<' && i < lastClose;
            int from = form.charAt(i) == '\\' && i + 1 < form.length() ? i + 1 : i;
            i = isTag ? form.indexOf('>', i) + 1 : form.offsetByCodePoints(from, 1);
            symbols.add(form.substring(from, i));
        }
        return symbols;
    }

    /** The names in a row of tags such as {@code n.*}, as Apertium 3.9 cuts it. */
    public static List<String> dottedTags(String text) {
        List<String> tags = split(text, '.');
        tags.removeIf(String::isEmpty);
        return tags;
    }
}
