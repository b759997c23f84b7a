package org.pairwright.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pairwright.testing.Dice;

/** Damages a sample. Most changes to XML keep it well formed, so that they reach what lies behind the XML parser. */
final class Mutator {
    private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"<]*(?=\")");
    private static final Pattern ATTRIBUTE = Pattern.compile(" [\\w-]+=\"[^\"<]*\"");
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)<[\\w-]+[^<>]*/>|<([\\w-]+)[^<>]*(?<!/)>.{0,400}?</\\1>");
    private static final Pattern EMPTY_ELEMENT = Pattern.compile("<[\\w-]+[^<>]*/>");
    private static final Pattern TAG_END = Pattern.compile("(?<![-?/])(?=/?>)");
    private static final Pattern AFTER_TAG = Pattern.compile("(?<=>)");
    private static final Pattern LINE = Pattern.compile("(?md)^.*+\n");
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");

    private static final String[] ODD_VALUES = {
        "",
        " ",
        "0",
        "-1",
        "1",
        "2",
        "99",
        "2147483647",
        "99999999999",
        "1e400",
        "NaN",
        "-inf",
        "*",
        ".",
        "*.*",
        "..",
        "\\",
        "(",
        "[a-",
        "a|",
        "a*?+",
        "#",
        "+",
        "/",
        "^",
        "$",
        "{",
        "}",
        "%",
        "@",
        "yes",
        "LR",
        "RL",
        "sl",
        "tl",
        "😀",
        "İß"
    };
    private static final String[] ODD_TEXTS = {
        "\0", "\n", "\r", "\t", "\"", "'", "<", ">", "[", "]", "[[", "]]", "&", ";", ",", ":", "=", "|", "$(", ")", "~",
        "\uFEFF", "\u0301", "<!--", "&#0;", "\\\n"
    };

    private final Dice dice;
    private final String[] names;
    /** One character a byte. */
    private String content;

    /** The names are those of the language's elements and attributes; none for a sample that is not XML. */
    Mutator(byte[] sample, List<String> names, long seed) {
        content = new String(sample, ISO_8859_1);
        this.names = names.toArray(String[]::new);
        dice = new Dice(seed);
    }

    byte[] mutant() {
        for (int changes = 1 + dice.below(3); changes > 0 && !content.isEmpty(); changes--) {
            if (names.length > 0 && !dice.oneIn(10)) {
                changeMarkup();
            } else if (dice.oneIn(2)) {
                changeText();
            } else {
                changeBytes();
            }
        }
        return content.getBytes(ISO_8859_1);
    }

    private void changeMarkup() {
        switch (dice.below(9)) {
            case 0, 1 -> replace(VALUE, value());
            case 2 -> replace(ATTRIBUTE, "");
            case 3 -> replace(TAG_END, attribute());
            case 4 -> replace(dice.oneIn(2) ? ELEMENT : EMPTY_ELEMENT, "");
            case 5 -> replace(EMPTY_ELEMENT, any(ELEMENT));
            case 6 -> replace(AFTER_TAG, any(ELEMENT));
            case 7 -> replace(EMPTY_ELEMENT, element(value()));
            default -> replace(AFTER_TAG, element(dice.oneIn(2) ? "" : any(EMPTY_ELEMENT)));
        }
    }

    private void changeText() {
        switch (dice.below(5)) {
            case 0 -> replace(LINE, dice.oneIn(2) ? "" : any(LINE).repeat(2));
            case 1 -> replace(WORD, any(WORD));
            case 2 -> replace(WORD, encoded(dice.pick(ODD_VALUES)));
            case 3 -> splice(0, encoded(dice.pick(ODD_VALUES)).repeat(dice.oneIn(4) ? 5_000 : 1));
            default -> splice(dice.below(2), encoded(dice.pick(ODD_TEXTS)).repeat(dice.oneIn(8) ? 5_000 : 1));
        }
    }

    private void changeBytes() {
        switch (dice.below(8)) {
            case 0 -> splice(content.length(), "");
            case 1 -> splice(1 + dice.below(20), "");
            case 2 -> splice(4, dice.pick("\377\377\377\377", "\0\0\0\0", "\177\377\377\377"));
            case 3, 4 -> splice(1, String.valueOf((char) dice.below(8)));
            default -> splice(1, String.valueOf((char) dice.below(256)));
        }
    }

    private String element(String inside) {
        String name = dice.pick(names);
        return "<" + name + (dice.oneIn(2) ? attribute() : "") + ">" + inside + "</" + name + ">";
    }

    private String attribute() {
        return dice.oneIn(3) ? any(ATTRIBUTE) : " " + dice.pick(names) + "=\"" + value() + "\"";
    }

    private String value() {
        return dice.oneIn(3) ? any(VALUE) : encoded(dice.pick(ODD_VALUES));
    }

    private void splice(int removed, String added) {
        // Headers and counts come first, and deserve more than their share.
        int start = dice.below(dice.oneIn(5) ? Math.min(200, content.length()) : content.length());
        content = content.substring(0, start) + added + content.substring(Math.min(content.length(), start + removed));
    }

    private void replace(Pattern what, String with) {
        MatchResult found = find(what);
        if (found != null) {
            content = content.substring(0, found.start()) + with + content.substring(found.end());
        }
    }

    private String any(Pattern what) {
        MatchResult found = find(what);
        return found == null ? "" : found.group();
    }

    private MatchResult find(Pattern what) {
        var matcher = what.matcher(content);
        return matcher.find(dice.below(content.length())) ? matcher.toMatchResult() : null;
    }

    private static String encoded(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }
}
