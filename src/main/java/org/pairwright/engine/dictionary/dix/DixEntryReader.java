package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Reads an {@code <e>} as its parts. */
final class DixEntryReader {
    private static final List<String> RESTRICTIONS = List.of("r", "alt", "v", "vl", "vr");

    private final DixDirection direction;
    private final AlphabetBuilder alphabet;
    private final DixSymbols symbols;
    private final Map<String, EntryPart.Paradigm> paradigms;
    private final DixDiagnostics problems;

    /** The map of paradigms is the caller's, who adds to it. */
    DixEntryReader(
            DixDirection direction,
            AlphabetBuilder alphabet,
            DixSymbols symbols,
            Map<String, EntryPart.Paradigm> paradigms,
            DixDiagnostics problems) {
        this.direction = direction;
        this.alphabet = alphabet;
        this.symbols = symbols;
        this.paradigms = paradigms;
        this.problems = problems;
    }

    /**
     * Gives the parts, or null for an entry that is faulty or that uses an empty paradigm.
     *
     * @param parent the section or paradigm that the entry is in
     */
    @Nullable
    List<EntryPart> read(XmlElement entry, XmlElement parent) {
        int errorsBefore = problems.errorCount();
        List<EntryPart> parts = new ArrayList<>();
        if (direction == DixDirection.UNRESTRICTED) {
            addRestrictions(entry, parts);
        }
        double weight = EntryWeights.read(entry, problems);
        for (XmlElement child : elementsIn(entry)) {
            switch (child.name()) {
                case "p" -> addPair(child, weight, parts);
                case "i", "ig" -> parts.add(identity(child, weight));
                case "re" -> parts.add(new EntryPart.Expression(child));
                case "par" -> {
                    EntryPart.Paradigm paradigm = paradigm(child, parent);
                    if (paradigm != null && paradigm.isEmpty()) {
                        return null;
                    }
                    if (paradigm != null) {
                        parts.add(paradigm);
                    }
                }
                default -> problems.misplaced(child, entry, "<p>, <i>, <ig>, <par> or <re>");
            }
        }
        return problems.errorCount() == errorsBefore ? parts : null;
    }

    private void addPair(XmlElement pair, double weight, List<EntryPart> parts) {
        List<XmlElement> sides = elementsIn(pair);
        if (sides.size() == 2 && sides.get(0).is("l") && sides.get(1).is("r")) {
            parts.add(turned(symbols.read(sides.get(0)), symbols.read(sides.get(1)), weight));
        } else {
            problems.error(pair, "A <p> must hold one <l> and then one <r>.", "Write <p><l>...</l><r>...</r></p>.");
        }
    }

    private EntryPart identity(XmlElement identity, double weight) {
        int[] left = symbols.read(identity);
        if (identity.is("i")) {
            return turned(left, left, weight);
        }
        int[] right = new int[left.length + 1];
        right[0] = '#';
        System.arraycopy(left, 0, right, 1, left.length);
        return turned(left, right, weight);
    }

    private EntryPart turned(int[] left, int[] right, double weight) {
        return direction == DixDirection.RIGHT_TO_LEFT
                ? new EntryPart.Pair(right, left, weight)
                : new EntryPart.Pair(left, right, weight);
    }

    private EntryPart.@Nullable Paradigm paradigm(XmlElement use, XmlElement parent) {
        String name = use.attribute("n", "");
        if (parent.is("pardef") && name.equals(parent.attribute("n"))) {
            problems.error(use, "The paradigm \"" + name + "\" refers to itself.", "Use <re> for what repeats.");
            return null;
        }
        EntryPart.Paradigm paradigm = paradigms.get(name);
        if (paradigm == null) {
            problems.add(Diagnostic.error(
                            use.at(),
                            "No paradigm \"" + name + "\" is defined above this line.",
                            "Define it in <pardefs> before its first use.")
                    .suggesting(name, paradigms.keySet(), problems.suggester()));
        }
        return paradigm;
    }

    /** Begins the entry with a tag such as {@code <r:LR>} for each restriction, or a choice of them for a list. */
    private void addRestrictions(XmlElement entry, List<EntryPart> parts) {
        List<int[]> choices = new ArrayList<>();
        for (String restriction : RESTRICTIONS) {
            int[] tags = Stream.of(entry.attribute(restriction, "").split(" ", 0))
                    .filter(value -> !value.isEmpty())
                    .mapToInt(value -> symbols.declareTag(restriction + ":" + value))
                    .toArray();
            if (tags.length > 0) {
                choices.add(tags);
            }
        }
        if (choices.stream().anyMatch(tags -> tags.length > 1)) {
            parts.add(anyOfEach(choices));
        } else if (!choices.isEmpty()) {
            int[] tags = choices.stream().mapToInt(only -> only[0]).toArray();
            parts.add(new EntryPart.Pair(tags, tags, 0));
        }
    }

    private EntryPart anyOfEach(List<int[]> choices) {
        Automaton paths = new Automaton();
        int state = Automaton.INITIAL;
        for (int[] tags : choices) {
            int next = paths.newState();
            for (int tag : IntStream.of(tags).sorted().toArray()) {
                paths.addArc(state, alphabet.label(tag, tag), 0, next);
            }
            state = next;
        }
        paths.setFinal(state);
        return EntryPart.Paradigm.of(Arrays.deepToString(choices.toArray()), paths.minimal(), alphabet);
    }

    private List<XmlElement> elementsIn(XmlElement parent) {
        List<XmlNode> content = parent.content();
        List<XmlElement> elements = new ArrayList<>(content.size());
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof XmlElement element) {
                elements.add(element);
            } else if (content.get(i) instanceof XmlNode.Text run && !run.text().isBlank()) {
                problems.error(
                        parent,
                        "The text \"" + run.text().strip() + "\" stands loose in <" + parent.name() + ">.",
                        "Move it into <i>, <l> or <r>, or remove it.");
            }
        }
        return elements;
    }
}
