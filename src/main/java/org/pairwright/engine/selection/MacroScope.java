package org.pairwright.engine.selection;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.XmlElement;

/**
 * Reads attributes where a macro's arguments may stand for them: {@code plemma="2"} is the second text argument.
 *
 * @param call the outermost macro call that is being expanded, or null outside macros
 * @param texts the arguments given as {@code v}
 * @param contexts the {@code with-param} elements that hold matches
 */
record MacroScope(
        SelectionDiagnostics findings, @Nullable XmlElement call, List<String> texts, List<XmlElement> contexts) {
    /** Native reads as much of a number as there is, and takes anything else for 0. */
    private static final Pattern NUMBER = Pattern.compile("\\s*([+-]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?))");

    static MacroScope outsideMacros(SelectionDiagnostics findings) {
        return new MacroScope(findings, null, List.of(), List.of());
    }

    MacroScope inside(XmlElement macroCall, List<String> newTexts, List<XmlElement> newContexts) {
        return new MacroScope(findings, call == null ? macroCall : call, newTexts, newContexts);
    }

    String attribute(XmlElement element, String name, String fallback) {
        String reference = element.attribute("p" + name, "");
        if (reference.isEmpty()) {
            return element.attribute(name, fallback);
        }
        if (!element.attribute(name, "").isEmpty()) {
            findings.error(element, "Both " + name + " and p" + name + " are given.", "Keep one of them.");
        }
        int index = argumentIndex(element, "p" + name, texts.size());
        return index < 0 ? fallback : texts.get(index);
    }

    /** The place, from 0, of the argument that the attribute refers to; -1 after reporting that there is none. */
    int argumentIndex(XmlElement element, String name, int available) {
        String reference = element.attribute(name, "");
        int number = (int) number(element, name, reference);
        if (number >= 1 && number <= available) {
            return number - 1;
        }
        String written = "<" + element.name() + " " + name + "=\"" + reference + "\">";
        if (call == null) {
            findings.error(element, written + " refers to a parameter outside any macro.", "Move it into a macro.");
        } else {
            findings.error(
                    element,
                    written + " refers to no parameter: the macro has " + available + " of that kind.",
                    "Count from 1, and declare text parameters in npar and match parameters in nodes.");
        }
        return -1;
    }

    double number(XmlElement element, String name, String text) {
        Matcher number = NUMBER.matcher(text);
        boolean found = number.lookingAt();
        double value = found ? Double.parseDouble(number.group(1)) : named(text);
        if (!text.isEmpty() && (found ? !text.substring(number.end()).isBlank() : value == 0)) {
            findings.warning(
                    element,
                    name + "=\"" + text + "\" is not a number, and is read as " + value + ".",
                    "Write digits, with a point before any decimals.");
        }
        return value;
    }

    private static double named(String text) {
        return switch (text) {
            case "inf", "∞" -> Double.POSITIVE_INFINITY;
            case "-inf", "-∞" -> Double.NEGATIVE_INFINITY;
            case "NaN" -> Double.NaN;
            default -> 0;
        };
    }
}
