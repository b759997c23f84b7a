package org.pairwright.engine.dictionary.dix;

import java.util.function.ToIntFunction;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.source.XmlElement;

/** The extra symbols of a dictionary of separable multiwords. */
public record Wildcards(int anyTag, int anyCharacter, int boundary, int spacedBoundary, int unspacedBoundary) {
    /** The tag for an {@code <f/>}, which stands between two readings. */
    public static final String SLASH = "</>";

    /** Those of a compiled dictionary; 0 for any that it lacks. */
    public static Wildcards of(Alphabet alphabet) {
        return named(alphabet::symbol);
    }

    static Wildcards declare(AlphabetBuilder alphabet) {
        return named(alphabet::tag);
    }

    private static Wildcards named(ToIntFunction<String> tags) {
        return new Wildcards(
                tags.applyAsInt("<ANY_TAG>"),
                tags.applyAsInt("<ANY_CHAR>"),
                tags.applyAsInt("<$>"),
                tags.applyAsInt("<$_>"),
                tags.applyAsInt("<$->"));
    }

    public boolean areDeclared() {
        return !has(0);
    }

    public boolean has(int symbol) {
        return symbol == anyTag
                || symbol == anyCharacter
                || symbol == boundary
                || symbol == spacedBoundary
                || symbol == unspacedBoundary;
    }

    /** The symbol for a {@code <t/>}, {@code <w/>} or {@code <d/>}, and 0 for any other element. */
    int symbol(XmlElement element) {
        return switch (element.name()) {
            case "t" -> anyTag;
            case "w" -> anyCharacter;
            case "d" ->
                switch (element.attribute("space", "")) {
                    case "yes" -> spacedBoundary;
                    case "no" -> unspacedBoundary;
                    default -> boundary;
                };
            default -> 0;
        };
    }

    /**
     * Tells whether a label may repeat, as one that copies or drops a wildcard does. The labels are asked for in this
     * order, and no further than needed, because that is how lttoolbox comes to number them.
     */
    boolean repeats(int label, AlphabetBuilder alphabet) {
        return label != alphabet.label(0, anyTag)
                && label != alphabet.label(0, anyCharacter)
                && (label == alphabet.label(anyTag, anyTag)
                        || label == alphabet.label(anyCharacter, anyCharacter)
                        || label == alphabet.label(anyTag, 0)
                        || label == alphabet.label(anyCharacter, 0));
    }

    /** Lets every entry end with a word boundary, whether or not its author wrote one. */
    Transducer withFinalBoundary(Transducer section, AlphabetBuilder alphabet) {
        Automaton longer = Automaton.of(section);
        for (int state = 0; state < section.stateCount(); state++) {
            if (section.isFinal(state)) {
                longer.setFinal(longer.extend(state, alphabet.label(boundary, boundary), 0));
            }
        }
        return longer.freeze();
    }
}
