package org.pairwright.engine.dictionary.dix;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** The tags that a dictionary declares, and the reading of the text and marks in an entry's sides as symbols. */
final class DixSymbols {
    private final AlphabetBuilder alphabet;
    private final DixDiagnostics problems;
    private final boolean keepBoundaries;
    private final @Nullable Wildcards wildcards;
    private final Map<String, Integer> tags = new HashMap<>();
    private final IntArrayList side = new IntArrayList();

    DixSymbols(
            AlphabetBuilder alphabet, DixDiagnostics problems, boolean keepBoundaries, @Nullable Wildcards wildcards) {
        this.alphabet = alphabet;
        this.problems = problems;
        this.keepBoundaries = keepBoundaries;
        this.wildcards = wildcards;
    }

    /** The name comes without angle brackets. */
    int declareTag(String name) {
        int symbol = alphabet.tag("<" + name + ">");
        tags.put(name, symbol);
        return symbol;
    }

    /** Reads an {@code <l>}, {@code <r>}, {@code <i>} or {@code <ig>}. */
    int[] read(XmlElement element) {
        side.clear();
        addContent(element);
        return side.toIntArray();
    }

    private void addContent(XmlElement parent) {
        List<XmlNode> content = parent.content();
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof XmlElement mark) {
                addMark(mark, parent);
            } else {
                addText(((XmlNode.Text) content.get(i)).text());
            }
        }
    }

    private void addText(String text) {
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            side.add(character);
            i += Character.charCount(character);
        }
    }

    private void addMark(XmlElement mark, XmlElement parent) {
        switch (mark.name()) {
            case "s" -> side.add(tag(mark));
            case "b" -> side.add(' ');
            case "j" -> side.add('+');
            case "a" -> side.add('~');
            case "m" -> addText(keepBoundaries ? ">" : "");
            case "g" -> {
                side.add('#');
                addContent(mark);
                return;
            }
            default -> {
                addWildcard(mark, parent);
                return;
            }
        }
        if (!mark.content().isEmpty()) {
            problems.error(mark, "<" + mark.name() + "> must be empty.", "End its tag with \"/>\".");
        }
    }

    private void addWildcard(XmlElement mark, XmlElement parent) {
        int symbol = wildcards == null ? 0 : mark.is("f") ? alphabet.tag(Wildcards.SLASH) : wildcards.symbol(mark);
        if (symbol == 0) {
            problems.misplaced(mark, parent, "text, <s>, <b/>, <j/>, <a/>, <m/> or <g>");
        }
        side.add(symbol);
    }

    private int tag(XmlElement mark) {
        String name = mark.attribute("n", "");
        Integer symbol = tags.get(name);
        if (symbol != null) {
            return symbol;
        }
        problems.add(Diagnostic.error(
                        mark.at(),
                        "The tag \"" + name + "\" is not declared.",
                        "Add <sdef n=\"" + name + "\"/> to <sdefs>.")
                .suggesting(name, tags.keySet(), problems.suggester())
                .with(new Repair.Declare("sdefs", "sdef", name)));
        return 0;
    }
}
