package org.pairwright.engine.dictionary.dix;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.source.XmlElement;

/** Reads the {@code w} attribute of an entry. */
final class EntryWeights {
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int STORED_BITS = 30;

    private EntryWeights() {}

    static double read(XmlElement entry, DixDiagnostics problems) {
        String text = entry.attribute("w", "");
        return switch (text) {
            case "" -> 0;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> number(text, entry, problems);
        };
    }

    private static double number(String text, XmlElement entry, DixDiagnostics problems) {
        Matcher number = NUMBER.matcher(text);
        String remedy = "Write a number such as 1.5.";
        if (!number.lookingAt()) {
            problems.error(entry, "The weight \"" + text + "\" is not a number.", remedy);
            return 0;
        }
        if (!text.substring(number.end()).isBlank()) {
            problems.warning(entry, "The weight \"" + text + "\" is read as " + number.group() + ".", remedy);
        }
        return asStored(Double.parseDouble(number.group()));
    }

    /** Drops the bits that a compiled file cannot hold, so that ties fall alike in memory and from a file. */
    private static double asStored(double weight) {
        int shift = STORED_BITS - 1 - Math.getExponent(weight);
        return Double.isInfinite(weight) ? weight : Math.scalb((double) (int) Math.scalb(weight, shift), -shift);
    }
}
