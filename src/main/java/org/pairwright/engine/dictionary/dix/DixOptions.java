package org.pairwright.engine.dictionary.dix;

import java.util.Arrays;
import java.util.List;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/**
 * The arguments of {@code lt-comp}. A name that is not given is empty.
 *
 * @param variant {@code -v}: with none, the entries of every variant are kept
 * @param alternative {@code -a}
 * @param leftVariant {@code -l}, which counts only from right to left
 * @param rightVariant {@code -r}, which counts only from left to right
 * @param keepBoundaries {@code -m}: write {@code <m/>} as {@code >}
 * @param splitSections {@code -j}: start a new section every 50,000 entries, which can change the order of readings
 * @param equivalents the ACX file, which counts only from left to right
 */
public record DixOptions(
        DixDirection direction,
        String variant,
        String alternative,
        String leftVariant,
        String rightVariant,
        boolean keepBoundaries,
        boolean splitSections,
        EquivalentCharacters equivalents) {

    static final String FLAGS =
            "d,debug m,keep-boundaries v,var= a,alt= l,var-left= r,var-right= H,hfst S,no-split j,jobs V,verbose";

    /** Reads the flags and the direction that a Makefile gives {@code lt-comp}. */
    public static DixOptions parse(List<String> options) {
        Arguments arguments = Arguments.parse(new ProgramCall("lt-comp", options), FLAGS);
        String written = String.join(" ", arguments.operands());
        DixDirection direction = switch (written) {
            case "lr" -> DixDirection.LEFT_TO_RIGHT;
            case "rl" -> DixDirection.RIGHT_TO_LEFT;
            case "u" -> DixDirection.UNRESTRICTED;
            default ->
                throw new InputException(
                        "The Makefile gives lt-comp \"" + written + "\" for a direction.", "Write lr or rl.");
        };
        return new DixOptions(
                direction,
                arguments.value('v'),
                arguments.value('a'),
                arguments.value('l'),
                arguments.value('r'),
                arguments.has('m'),
                arguments.has('j'),
                EquivalentCharacters.NONE);
    }

    public static DixOptions of(DixDirection direction) {
        return new DixOptions(direction, "", "", "", "", false, false, EquivalentCharacters.NONE);
    }

    public DixOptions withEquivalents(EquivalentCharacters other) {
        return new DixOptions(
                direction, variant, alternative, leftVariant, rightVariant, keepBoundaries, splitSections, other);
    }

    /** Tells whether an {@code <e>} is compiled under these options. */
    public boolean keeps(XmlElement entry) {
        if (!direction.takes(entry)) {
            return false;
        }
        if (direction == DixDirection.UNRESTRICTED) {
            return true;
        }
        boolean forwards = direction == DixDirection.LEFT_TO_RIGHT;
        return allows(entry.attribute("alt", ""), alternative)
                && (variant.isEmpty() || allows(entry.attribute("v", ""), variant))
                && allows(entry.attribute(forwards ? "vr" : "vl", ""), forwards ? rightVariant : leftVariant);
    }

    private static boolean allows(String names, String chosen) {
        return names.isEmpty()
                || (!chosen.isEmpty() && Arrays.asList(names.split(" ", 0)).contains(chosen));
    }
}
