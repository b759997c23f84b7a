package org.pairwright.engine.cg.model;

import java.util.List;
import java.util.Map;
import org.pairwright.engine.cg.model.Tag.Kind;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;

/** Reads a tag as a grammar writes it. What a variable string makes at run time is read in the same way. */
public final class TagReader {
    private static final Map<String, Kind> MAGIC = Map.of(
            "*", Kind.ANY,
            "_TARGET_", Kind.TARGET,
            "_MARK_", Kind.MARK,
            "_ATTACHTO_", Kind.ATTACH_TO,
            "_LEFT_", Kind.LEFT_PARENTHESIS,
            "_RIGHT_", Kind.RIGHT_PARENTHESIS,
            "_ENCL_", Kind.ENCLOSURE,
            "_SAME_BASIC_", Kind.SAME_BASIC);
    private static final Map<String, Kind> ANY_OF_A_KIND =
            Map.of("\"<.*>\"", Kind.ANY_WORDFORM, "\".*\"", Kind.ANY_BASEFORM, "<.*>", Kind.ANY_SECONDARY);
    private static final List<String> PREFIXES = List.of("META:", "VAR:", "LVAR:", "SET:");

    /** What {@code __} stands for in an expression over a whole reading. */
    private static final String WHOLE_TAGS = "(?:^|$| | .+? )";

    private TagReader() {}

    /** The tag's text is empty if nothing but prefixes was written. */
    public static Tag read(String written, ApertiumRelease release) {
        int start = 0;
        while (start < written.length() && written.charAt(start) == '^') {
            start++;
        }
        int marks = start > 0 ? TagHash.withMark(0, "^") : 0;
        String rest = written.substring(start);
        String prefix = rest.indexOf(':') < 0 ? "" : prefixOf(rest, release);
        if (!prefix.isEmpty()) {
            marks = TagHash.withMark(marks, prefix);
            rest = rest.substring(prefix.length());
        }
        if (rest.startsWith(Tag.VSTR)) {
            String text = rest.substring(Tag.VSTR.length());
            return new Tag(Kind.VARSTRING, rest, hash(marks, text, "v"));
        }
        boolean hasParts = release == ApertiumRelease.V3_9 && prefix.endsWith("VAR:") && rest.indexOf('=') >= 0;
        String suffixes = hasParts ? "" : suffixesOf(rest);
        String text = unescape(rest.substring(0, rest.length() - suffixes.length()));
        if (prefix.endsWith("VAR:") && (release == ApertiumRelease.V3_9 || suffixes.isEmpty())) {
            return variable(prefix, suffixes.isEmpty() ? text : text + suffixes, marks, release);
        }
        Tag tag = withSuffixes(text, suffixes, marks, release);
        if (start > 0) {
            return new Tag(Kind.FAIL_FAST, tag.text(), tag.hash());
        }
        return switch (prefix) {
            case "SET:" -> new Tag(Kind.SET, tag.text(), tag.hash());
            case "META:" -> new Tag(Kind.META, tag.text(), tag.hash(), tag.regex(), List.of(), Map.of());
            default -> tag;
        };
    }

    private static String prefixOf(String written, ApertiumRelease release) {
        for (String prefix : PREFIXES) {
            if (written.startsWith(prefix) && (release == ApertiumRelease.V3_9 || !prefix.equals("LVAR:"))) {
                return prefix;
            }
        }
        return "";
    }

    /** The letters after a closing quote, bracket or slash, each of which may stand once. */
    public static String suffixesOf(String written) {
        char first = written.isEmpty() ? ' ' : written.charAt(0);
        if (first != '"' && first != '<' && first != '/') {
            return "";
        }
        int end = written.length();
        while ("irvl".indexOf(written.charAt(end - 1)) >= 0 && written.indexOf(written.charAt(end - 1), end) < 0) {
            end--;
        }
        return written.charAt(end - 1) == (first == '<' ? '>' : first) ? written.substring(end) : "";
    }

    private static Tag variable(String prefix, String text, int marks, ApertiumRelease release) {
        int sign = text.indexOf('=');
        String name = sign < 0 ? text : text.substring(0, sign);
        Tag key = release == ApertiumRelease.V3_9 && !name.contains("VAR:") ? read(name, release) : Tag.plain(name);
        String value = text.substring(sign + 1);
        List<Tag> parts = sign < 0
                ? List.of(key)
                : List.of(key, value.contains("VAR:") ? Tag.plain(value) : read(value, release));
        Kind kind = prefix.equals("VAR:") ? Kind.VARIABLE : Kind.LOCAL_VARIABLE;
        return new Tag(kind, text, hash(marks, text, ""), null, parts, Map.of());
    }

    private static Tag withSuffixes(String text, String suffixes, int marks, ApertiumRelease release) {
        if (suffixes.isEmpty()) {
            return new Tag(kindOf(text, release), text, hash(marks, text, ""));
        }
        boolean caseless = suffixes.contains("i");
        boolean line = suffixes.contains("l");
        boolean regex = line || suffixes.contains("r");
        String fold = caseless ? "i" : "";
        if (suffixes.contains("v")) {
            return new Tag(Kind.VARSTRING, text + fold, hash(marks, text, fold + "v"));
        }
        if (regex && ANY_OF_A_KIND.containsKey(text)) {
            return new Tag(caseless ? Kind.CASELESS : ANY_OF_A_KIND.get(text), text, hash(marks, text, fold));
        }
        boolean slashed = text.length() > 1 && text.charAt(0) == '/';
        String inner = slashed ? text.substring(1, text.length() - 1) : text;
        if (!regex) {
            return new Tag(Kind.CASELESS, inner, hash(marks, inner, "i"));
        }
        String body = line ? inner.replace("__", WHOLE_TAGS) : inner;
        Regex compiled = new Regex(slashed ? body : "^" + body + "$", caseless);
        return new Tag(
                line ? Kind.LINE : Kind.REGEX, body, hash(marks, body, fold + "r"), compiled, List.of(), Map.of());
    }

    private static Kind kindOf(String text, ApertiumRelease release) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        if (first == '<') {
            boolean numeric = NumericComparison.of(text) != null
                    || (release == ApertiumRelease.V3_9 && NumericComparison.isSum(text));
            return numeric ? Kind.NUMERIC : Kind.PLAIN;
        }
        if (first != '_' && first != '*') {
            return Kind.PLAIN;
        }
        return text.matches("_C[1-9]_") ? Kind.CONTEXT : MAGIC.getOrDefault(text, Kind.PLAIN);
    }

    private static int hash(int marks, String text, String suffixes) {
        int hash = marks == 0 ? TagHash.of(text) : TagHash.with(marks, TagHash.of(text));
        for (int i = 0; i < suffixes.length(); i++) {
            hash = TagHash.withMark(hash, suffixes.substring(i, i + 1));
        }
        return hash;
    }

    private static String unescape(String text) {
        return text.indexOf('\\') < 0 ? text : Escapes.unescape(text);
    }
}
