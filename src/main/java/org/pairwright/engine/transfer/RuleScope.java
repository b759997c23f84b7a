package org.pairwright.engine.transfer;

import org.pairwright.source.Quantity;
import org.pairwright.source.XmlElement;

/**
 * The rule or macro that is being read.
 *
 * @param words the length of its pattern, or the number of its parameters
 */
record RuleScope(
        Level level,
        TransferDialect dialect,
        boolean inMacro,
        int words,
        NameResolver names,
        TransferDiagnostics findings) {
    /** Reads an element's {@code pos}, and warns if no word can be there. */
    int position(XmlElement element) {
        int first = level == Level.POSTCHUNK ? 0 : 1;
        String written = element.attribute("pos");
        int position = written == null ? first : LenientNumbers.of(written);
        boolean unbounded = level == Level.POSTCHUNK && !inMacro;
        if (written == null) {
            findings.warn(element, "<" + element.name() + "> has no position.", "Add one, such as pos=\"1\".");
        } else if (position < first || (position > words && !unbounded)) {
            findings.add(findings.slip(
                    element,
                    "There is no position " + written + (unbounded ? " in a chunk." : ": " + extent() + "."),
                    position < first || words == 0
                            ? "Words count from 1."
                            : "Use a position up to " + words
                                    + (inMacro ? ", or raise npar." : ", or lengthen the pattern.")));
        }
        return position;
    }

    /** Warns now of what would stop Apertium when a text reached it. */
    Value unusable(XmlElement element, String problem, String remedy) {
        findings.warn(element, problem, remedy);
        return new Value.Unusable(problem, remedy, element.at());
    }

    private String extent() {
        return inMacro
                ? "the macro has " + Quantity.of(words, "parameter")
                : "the pattern has " + Quantity.of(words, "word");
    }
}
