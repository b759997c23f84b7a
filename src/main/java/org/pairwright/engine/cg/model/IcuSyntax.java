package org.pairwright.engine.cg.model;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Rewrites a regular expression from ICU's syntax to Java's, where they differ. */
final class IcuSyntax {
    private static final Map<String, String> POSIX = Map.ofEntries(
            Map.entry("alpha", "Alpha"),
            Map.entry("upper", "Upper"),
            Map.entry("lower", "Lower"),
            Map.entry("digit", "Digit"),
            Map.entry("alnum", "Alnum"),
            Map.entry("punct", "Punct"),
            Map.entry("space", "Space"),
            Map.entry("blank", "Blank"),
            Map.entry("cntrl", "Cntrl"),
            Map.entry("graph", "Graph"),
            Map.entry("print", "Print"),
            Map.entry("xdigit", "XDigit"));

    private IcuSyntax() {}

    /** False with what Java lacks: differences of classes, comments, Unicode's word breaks and rarer properties. */
    static boolean isTranslatable(String source) {
        if (source.contains("--[") || source.contains("--\\p") || (source.contains("]-[") && source.contains("[["))) {
            return false;
        }
        if (source.contains("(?#") || source.contains("(?w") || source.contains("\\U")) {
            return false;
        }
        for (int i = 0; i < source.length(); i += source.charAt(i) == '\\' ? 2 : 1) {
            int end = endOfProperty(source, i);
            if (end > 0 && !isKnown(property(source, i, end))) {
                return false;
            }
        }
        return true;
    }

    static String toJava(String source, boolean ignoresCase) {
        StringBuilder java = new StringBuilder();
        int depth = 0;
        boolean inCount = false;
        int i = 0;
        while (i < source.length()) {
            char c = source.charAt(i);
            int end = endOfProperty(source, i);
            if (end > 0) {
                java.append(property(source, i, end));
            } else if (c == '\\') {
                inCount = false;
                int quoteEnd = source.startsWith("\\Q", i) ? (source + "\\E").indexOf("\\E", i) : i;
                end = Math.min(source.length(), quoteEnd + 2);
                // To ICU a letter that has no meaning after a backslash is just that letter.
                boolean needless = end == i + 2 && "CFIJKLMOTYgijlmoqy".indexOf(source.charAt(i + 1)) >= 0;
                java.append(source, needless ? i + 1 : i, end);
            } else if (ignoresCase && depth == 0 && (c == 'ß' || isDoubleS(source, i))) {
                end = i + (c == 'ß' ? 1 : 2);
                java.append("(?:ss|ß|ẞ)");
            } else {
                if (c == '}' && depth == 0 && !inCount) {
                    throw new PatternSyntaxException("Unmatched closing '}'", source, i);
                }
                inCount = c == '{' || (inCount && c != '}');
                end = i + 1;
                depth = Math.max(0, depth + (c == '[' ? 1 : c == ']' ? -1 : 0));
                java.append(c);
            }
            i = end;
        }
        return java.toString();
    }

    private static boolean isDoubleS(String source, int at) {
        return source.regionMatches(true, at, "ss", 0, 2)
                && (at + 2 == source.length() || "*+?{".indexOf(source.charAt(at + 2)) < 0);
    }

    /** Where <code>\p{Name}</code> or {@code [:name:]} ends if one begins here, and otherwise 0. */
    private static int endOfProperty(String source, int at) {
        if (source.startsWith("\\p{", at) || source.startsWith("\\P{", at)) {
            return source.indexOf('}', at) + 1;
        }
        if (!source.startsWith("[:", at)) {
            return 0;
        }
        int end = source.startsWith("^", at + 2) ? at + 3 : at + 2;
        while (end < source.length() && (Character.isLetter(source.charAt(end)) || source.charAt(end) == '_')) {
            end++;
        }
        return end > at + 2 && source.startsWith(":]", end) ? end + 2 : 0;
    }

    private static String property(String source, int start, int end) {
        boolean posix = source.charAt(start) == '[';
        String name = posix ? source.substring(start + 2, end - 2) : source.substring(start + 3, end - 1);
        boolean negated = name.startsWith("^") || source.charAt(start + 1) == 'P';
        name = name.startsWith("^") ? name.substring(1) : name;
        String plain = name.length() <= 2 || name.contains("=") || name.startsWith("In") ? name : "Is" + name;
        return (negated ? "\\P{" : "\\p{") + POSIX.getOrDefault(name.toLowerCase(Locale.ROOT), plain) + "}";
    }

    private static boolean isKnown(String property) {
        try {
            return Pattern.compile(property) != null;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }
}
