package org.pairwright.pair.language;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How a file is indented. */
public final class Indentation {
    private static final int LINES_SAMPLED = 2_000;

    private static final String USUAL_STEP = "  ";

    private Indentation() {}

    /** The white space that a line begins with. */
    public static String of(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Whether a tab stands for eight columns of an indentation that otherwise goes by spaces, as Emacs writes it. */
    public static boolean mixesTabsAndSpaces(Stream<String> lines) {
        List<String> tabbed =
                lines.limit(LINES_SAMPLED).filter(line -> line.startsWith("\t")).toList();
        return 4 * tabbed.stream().filter(line -> of(line).endsWith("  ")).count() > tabbed.size();
    }

    /** What the lines that begin so most often add to go one level deeper. */
    public static String stepOf(Stream<String> lines, String beginning) {
        Map<String, Integer> counts = new TreeMap<>();
        String above = "";
        for (String line : lines.limit(LINES_SAMPLED).toList()) {
            String indent = of(line);
            if (!line.isBlank() && line.startsWith(beginning, indent.length())) {
                if (indent.length() > above.length() && indent.startsWith(above)) {
                    counts.merge(indent.substring(above.length()), 1, Integer::sum);
                }
                above = indent;
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(USUAL_STEP);
    }
}
